/** Top-level settings of searching. */
export const searchShape = {};
