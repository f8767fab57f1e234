import { soundEntries, stored } from "./stored.ts";

export interface BasketEntry {
  id: string;
  /** Kept so that a record which is later withdrawn can still be named. */
  title: string;
}

export const readBasket = (found: Record<string, unknown>): { records: BasketEntry[] } => ({
  records: soundEntries<BasketEntry>(found.records, { id: "string", title: "string" }),
});

export const basket = stored("basket", readBasket);

export function addToBasket(entries: BasketEntry[]): void {
  basket.update(({ records }) => {
    const byId = new Map([...records, ...entries].map(({ id, title }) => [id, { id, title }]));
    return { records: [...byId.values()] };
  });
}

export function removeFromBasket(id: string): void {
  basket.update(({ records }) => ({ records: records.filter((entry) => entry.id !== id) }));
}
