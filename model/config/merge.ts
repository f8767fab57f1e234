/** Top-level settings of merging. */
export const mergeShape = {};
