declare module "@citation-js/core" {
  export const plugins: {
    config: { get(plugin: "@bibtex"): { parse: { strict: boolean } } };
    input: { chain(text: string, options: { forceType: string; generateGraph: boolean }): Record<string, unknown>[] };
  };
}
declare module "@citation-js/plugin-bibtex";
