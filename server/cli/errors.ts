/** A mistake that the user can mend. The command prints its message without a stack trace. */
export class UsageError extends Error {}
