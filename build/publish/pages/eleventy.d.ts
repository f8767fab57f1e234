/** Eleventy ships no types. This is the part of it that we use. */
declare module "@11ty/eleventy" {
  export interface UserConfig {
    addTemplate(name: string, content: string, data?: object): void;
    addGlobalData(name: string, value: unknown): void;
    addExtension(
      ending: string,
      engine: { compile(source: string): (data: Record<string, unknown>) => string; compileOptions: object },
    ): void;
    on(
      event: "eleventy.config",
      listener: (merged: { getConfig(): { keys: { package: string | false } } }) => void,
    ): void;
    setUseGitIgnore(use: boolean): void;
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { configPath: false; loader: "esm"; quietMode: boolean; config(config: UserConfig): void },
    );
    disableLogger(): void;
    toJSON(): Promise<{ url: string; content: string }[]>;
  }
}
