import type { VNode } from "preact";
import type { SearchResult } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { type Place, refined } from "../address.ts";

/** A citation lacks many words, and the line must stay short. */
const MOST_NAMED = 3;

function named(words: string[]): string {
  const quoted = words.slice(0, MOST_NAMED).map((word) => t("loosened.word", { word }));
  return [...quoted, ...(words.length > MOST_NAMED ? ["…"] : [])].join(", ");
}

/** One line on what the search loosened, with a link to the exact search; or on the exact search, with the way back. */
export function Loosened({ place, result }: { place: Place; result: SearchResult }): VNode | null {
  const { loosened } = result;
  if (place.get("exact") === "1") {
    return (
      <p class="loosened">
        {t("loosened.isExact")}{" "}
        <a class="loosened-switch" href={refined({ exact: undefined }, place)}>
          {t("loosened.forgive")}
        </a>
      </p>
    );
  }
  if (!loosened || result.total === 0) return null;
  const { exact, changed, without } = loosened;
  const ways = [
    changed.length > 0 && t("loosened.with", { words: named(changed.map(({ to }) => to)) }),
    without.length > 0 && t("loosened.without", { words: named(without) }),
  ].filter(Boolean);
  return (
    <p class="loosened">
      {t(exact ? "loosened.also" : "loosened.instead", { ways: ways.join(", ") || t("loosened.otherwise") })}{" "}
      <a class="loosened-switch" href={refined({ exact: "1" }, place)}>
        {t("loosened.exact")}
      </a>
    </p>
  );
}
