import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { href } from "../address.ts";

/** After this many failures in a row, DUO proposed another way to search. */
export const PATIENCE = 3;

/** `word` is where to open the lists. */
export function Advice({ word }: { word?: string }): VNode {
  const ways = {
    dictionary: href({ view: "dictionary", from: word }),
    browse: href({ view: "browse", from: word }),
    form: href({ view: "form" }),
    help: pageUrl("help/"),
  };
  return (
    <section class="notice advice" aria-labelledby="advice">
      <h2 id="advice">{t("advice.title")}</h2>
      <ul>
        {Object.entries(ways).map(([way, to]) => (
          <li key={way}>
            <a href={to}>{t(`advice.${way}`)}</a>
          </li>
        ))}
      </ul>
    </section>
  );
}
