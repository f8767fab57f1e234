import { collectionsSection } from "./collections/collections.ts";
import { directorySection } from "./directory/section.ts";
import { mirrorSection } from "./mirror/mirror.ts";
import { appSection } from "./pages/app-pages.ts";
import { qualitySection } from "./quality.ts";
import type { Section } from "./section.ts";

/** The parts of the site, run in this order. */
export const SECTIONS: Section[] = [appSection, collectionsSection, directorySection, mirrorSection, qualitySection];
