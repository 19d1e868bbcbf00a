/**
 * Where a story is meant to look different from Polaris React, and why. `at` lists the comparisons that differ
 * ("1280", "375", "1280 after steps", "375 after steps"), and `pixels` is the most by which they may. The others
 * must still match, and a listed one that no longer differs fails too.
 */
export const differences = {};
