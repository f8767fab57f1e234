import { t } from "../../i18n/text.ts";

/** Where some hits stand for several editions, it says which is counted. */
export function countText({ total, records = total }: { total: number; records?: number }): string {
  if (total === 0) return t("results.none");
  if (records === total) return t("results.count", { count: total });
  return t("works.count", { count: total, editions: t("works.editions", { count: records }) });
}
