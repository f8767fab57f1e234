// What Chrome 109, Firefox 114 or Safari 16.4 lacks of the built-ins that the site's code uses.

function supply(target: object, name: string, descriptor: PropertyDescriptor): void {
  if (!(name in target)) Object.defineProperty(target, name, { configurable: true, ...descriptor });
}

const COPYING = { toSorted: "sort", toReversed: "reverse", toSpliced: "splice" } as const;

for (const prototype of [Array.prototype, Object.getPrototypeOf(Uint8Array.prototype)]) {
  for (const [name, inPlace] of Object.entries(COPYING)) {
    supply(prototype, name, {
      value(this: unknown[], ...args: unknown[]) {
        const copy = this.slice();
        Reflect.apply(copy[inPlace], copy, args);
        return copy;
      },
    });
  }
  supply(prototype, "with", {
    value(this: unknown[], at: number, value: unknown) {
      return Object.assign(this.slice(), { [at < 0 ? at + this.length : at]: value });
    },
  });
}

supply(URLSearchParams.prototype, "size", {
  get(this: URLSearchParams) {
    return [...this].length;
  },
});

supply(URL, "canParse", {
  value(url: string, base?: string) {
    try {
      return Boolean(new URL(url, base));
    } catch {
      return false;
    }
  },
});
