import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { announce } from "../parts/announce.ts";
import { Icon } from "../parts/icon.tsx";
import { addToBasket, type BasketEntry, basket, removeFromBasket } from "./basket.ts";
import { useStored } from "./stored.ts";

/** `small` shows the icon alone, for a list. */
export function BasketButton({ record, small }: { record: BasketEntry; small?: boolean }): VNode {
  const kept = useStored(basket).records.some(({ id }) => id === record.id);
  const label = t(kept ? "basket.remove" : "basket.add");

  function toggle(): void {
    if (kept) removeFromBasket(record.id);
    else addToBasket([record]);
    announce(t("basket.count", { count: basket.get().records.length }));
  }

  return (
    <button
      type="button"
      class={`keep${kept ? " kept" : ""}${small ? " icon-button" : ""}`}
      title={small ? label : undefined}
      aria-label={small ? `${label}: ${record.title}` : undefined}
      onClick={toggle}
    >
      <Icon name="bookmark" />
      {!small && label}
    </button>
  );
}
