import type { VNode } from "preact";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { useRemembered } from "../navigation.ts";
import { Icon } from "../parts/icon.tsx";
import { BasketButton } from "../saved/basket-button.tsx";
import { Downloads } from "./downloads.tsx";
import { ReferenceText } from "./reference.tsx";

/** What can be done with a record. On a phone it stands above the holders, so all but the basket is behind one button. */
export function Actions({ record }: { record: UnionRecord }): VNode {
  const [open, setOpen] = useRemembered("cite", false);
  return (
    <>
      <div class="record-buttons first">
        <BasketButton record={record} />
        <button
          type="button"
          class="cite-toggle"
          aria-expanded={open}
          aria-controls="cite"
          onClick={() => setOpen(!open)}
        >
          <Icon name="quote" />
          {t("record.citeAndMore")}
        </button>
      </div>
      <div id="cite" class={open ? "cite open" : "cite"}>
        <h2 class="eyebrow">{t("record.cite")}</h2>
        <p class="citation" dir="auto">
          <ReferenceText record={record} />
        </p>
        <Downloads records={[record]} fileName={record.id} />
        <div class="record-buttons">
          <a class="button" href={href({ q: `like:${record.id}` })}>
            <Icon name="search" />
            {t("record.like")}
          </a>
          <button type="button" onClick={() => print()}>
            <Icon name="print" />
            {t("app.print")}
          </button>
        </div>
        <p class="hint">
          <a href={href({ record: record.id })}>{t("record.permalink")}</a>
        </p>
      </div>
    </>
  );
}
