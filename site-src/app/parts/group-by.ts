/** `Map.groupBy`, which the oldest browsers lack. Groups are in the order in which they first come. */
export function groupBy<Item>(
  items: Iterable<Item> = [],
  keyOf: (item: Item) => string,
): [key: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups];
}
