import type { VNode } from "preact";
import type { Hit } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { type Place, refined } from "../address.ts";
import { go } from "../navigation.ts";

/** Leads to those editions of the hit's work that the search found. */
export function Editions({ hit, place }: { hit: Hit; place: Place }): VNode | null {
  if (!hit.editions) return null;
  return (
    <a class="editions" href={refined({ editions: hit.id }, place)}>
      {t("works.editions", { count: hit.editions })}
      <span class="visually-hidden">: {hit.title}</span>
    </a>
  );
}

/** A command always lists every edition. */
export function WorksSwitch({ place }: { place: Place }): VNode | null {
  if (place.has("ccl")) return null;
  const grouped = !place.has("editions");
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={grouped}
        onChange={() => go(refined({ editions: grouped ? "all" : undefined }, place), { stay: true })}
      />
      {t("works.group")}
    </label>
  );
}
