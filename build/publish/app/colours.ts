import type { SiteSettings } from "../../../model/config/site.ts";
import type { Warn } from "../languages.ts";

export type Rgb = [red: number, green: number, blue: number];

/** The defaults and the least favourable backgrounds, as in `site-src/styles/tokens.css`. */
const SCHEMES = {
  light: { brand: "#8a2a24", background: "#f1ede4", towards: 0, change: "darker" },
  dark: { brand: "#f0a79b", background: "#2a2824", towards: 255, change: "lighter" },
};

/** WCAG AA, for text. */
const LEAST_CONTRAST = 4.5;

export function toRgb(colour: string): Rgb {
  const digits = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16)) as Rgb;
}

const toHex = (rgb: number[]): string =>
  `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;

function luminance(colour: string): number {
  const [red, green, blue] = toRgb(colour).map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

/** The nearest shade or tint of `colour` that can be read on the scheme's pages. */
function legible(colour: string, scheme: keyof typeof SCHEMES): string {
  const { background, towards } = SCHEMES[scheme];
  let mixed = colour;
  for (let share = 0.02; contrast(mixed, background) < LEAST_CONTRAST; share += 0.02) {
    mixed = toHex(toRgb(colour).map((part) => part + (towards - part) * share));
  }
  return mixed;
}

export type Colours = Record<keyof typeof SCHEMES, string>;

export function brandColours({ colours }: SiteSettings, warn: Warn): Colours {
  const choose = (scheme: keyof typeof SCHEMES): string => {
    const given = colours?.[scheme];
    const chosen = legible(given ?? colours?.light ?? colours?.dark ?? SCHEMES[scheme].brand, scheme);
    if (given && chosen !== given) {
      warn(
        `site.colours.${scheme}: ${given} has too little contrast on ${scheme} pages, so the ${SCHEMES[scheme].change} ${chosen} is used.`,
      );
    }
    return chosen;
  };
  return { light: choose("light"), dark: choose("dark") };
}
