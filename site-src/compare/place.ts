import { createTranslator } from "../../model/site/translate.ts";
import { language } from "../i18n/text.ts";

export const place = document.getElementById("compare") as HTMLElement;

/** The texts under `pages.compare`, which the page itself carries. */
export const say = createTranslator(language(), JSON.parse(place.dataset.texts as string), (key) => key).t;
