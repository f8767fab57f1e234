import type { VNode } from "preact";
import type { Metasearch } from "../../model/directory/catalogue.ts";
import { DIRECTORY_PATH, metasearchPath } from "../../model/directory/library.ts";
import { t } from "../i18n/text.ts";
import { pageUrl } from "../runtime/site.ts";
import { ByRegion } from "./by-region.tsx";
import { type ChooserProps, NO_CHOICE, queryOf, WAYS } from "./choice.ts";
import { Selective } from "./selective.tsx";

/** MAI's three ways to choose catalogues. */
export function Chooser({ groups, ...props }: ChooserProps & Pick<Metasearch, "groups">): VNode {
  const { place, choice, onChange } = props;
  const hasRegions = choice.all.some(({ regions }) => regions.length > 0);
  const linked = choice.chosen.filter(({ sections }) => sections.length > 0).length;
  const harvested = choice.chosen.filter((catalogue) => catalogue.harvested).length;
  return (
    <div>
      <fieldset>
        <legend>
          <h2>{t("metasearch.where")}</h2>
        </legend>
        <div class="ways">
          {WAYS.filter((way) => way !== "region" || hasRegions).map((way) => (
            <label class="check" key={way}>
              <input
                type="radio"
                name="choose"
                value={way}
                checked={way === choice.way}
                onChange={() => onChange({ ...NO_CHOICE, choose: way === "global" ? undefined : way })}
              />
              {t(`metasearch.way.${way}`)}
            </label>
          ))}
        </div>
      </fieldset>
      <p class="chosen" role="status">
        <strong>{t("metasearch.chosen", { count: choice.chosen.length })}</strong>{" "}
        <span class="hint">{t("metasearch.reach", { harvested, linked })}</span>
      </p>
      {choice.all.length === 0 && (
        <p>
          <a href={pageUrl(DIRECTORY_PATH)}>{t("metasearch.nothingConnected")}</a>
        </p>
      )}
      {choice.way === "region" && <ByRegion {...props} />}
      {choice.way === "selective" && <Selective {...props} />}
      {choice.way === "global" && !choice.group && groups.length > 0 && (
        <nav aria-labelledby="thematic">
          <h3 id="thematic">{t("metasearch.thematic")}</h3>
          <ul class="ruled">
            {groups.map(({ id, name, members }) => (
              <li key={id}>
                <a href={pageUrl(metasearchPath(queryOf(place), id))}>{name}</a>
                <span class="count">{t("directory.libraries", { count: members.length })}</span>
              </li>
            ))}
          </ul>
        </nav>
      )}
    </div>
  );
}
