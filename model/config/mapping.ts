/** The settings of a source that say how its records become virtual documents. */
export const sourceMappingShape = {};

/** The same for all of a member's sources. */
export const memberMappingShape = {};

/** Top-level settings of the quality report. */
export const qualityShape = {};
