/**
 * Props of Polaris React that no option stands for, and why. A key is `partial.option`, `Type.field` or
 * `partial.option=value`, as props.test.ts prints it. Callbacks need no entry.
 */
export const omitted = {};

/** Public partials that @shopify/polaris exports no component for, and what they are. */
export const withoutReact = {};
