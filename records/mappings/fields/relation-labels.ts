// What a related record is to this one: an earlier or a later title, a supplement, or a work that it is about.
import { type DataField, dataFields, subfieldValue } from "../../../model/record/marc.ts";
import { type Reading, subfieldTexts } from "../reading.ts";
import { comparable } from "../text.ts";

const EARLIER = "continues continues-in-part continues continues-in-part";
const LATER = "continued-by continued-in-part-by continued-by continued-in-part-by absorbed-by absorbed-by split-into";

/** By the digit that follows: MARC 21's second indicator, or the last of UNIMARC's tag. To supersede is to continue. */
const NUMBERED = {
  780: `${EARLIER} formed-from absorbed absorbed separated-from`,
  43: `${EARLIER} absorbed absorbed formed-from separated-from`,
  785: `${LATER} merged-with continued-by`,
  44: `${LATER} merged-with continued-by`,
};

const LABELS = new Map<string, string>([
  ...Object.entries(NUMBERED).flatMap(([start, labels]) =>
    labels.split(" ").map((label, digit) => [start + digit, label] as const),
  ),
  ...Object.entries({ 780: "continues", 785: "continued-by", 481: "bound-with", 482: "bound-with" }),
  ...Object.entries({ 770: "supplement", 421: "supplement", 772: "supplement-to", 422: "supplement-to" }),
]);

/** "Parody of (work):" as a reader would have it. */
export const ownWords = (field: DataField): string | undefined =>
  subfieldTexts(field, "i")[0]?.replace(/ ?\([^)]*\)$/, "");

export function labelOf({ schema, record }: Reading, field: DataField): string | undefined {
  const label = LABELS.get(field.tag + field.ind2) ?? LABELS.get(field.tag);
  if (label !== "merged-with") return label ?? (schema === "marc21" ? ownWords(field) : undefined);
  // The last of the titles that merged is the one that they formed.
  const merged = dataFields(record, field.tag).filter(({ tag, ind2 }) => tag === "447" || ind2 === "7");
  return merged.length > 1 &&
    subfieldTexts(merged[merged.length - 1], "t0w1").join() === subfieldTexts(field, "t0w1").join()
    ? "merged-into"
    : label;
}

/**
 * Whether a MARC 21 added entry names another work, and not one that this record contains. Older records have no
 * indicator for that: there the works of a score, a recording or an anthology are contained, and so is one whose
 * author is on the title page.
 */
export function namesRelatedWork({ schema, record }: Reading, field: DataField): boolean {
  if (schema !== "marc21" || !/^7(00|1[01]|30)$/.test(field.tag) || field.ind2 === "2") return false;
  const words = ownWords(field);
  if (words) return !/^cont|^enthält/i.test(words) && (field.tag === "730" || subfieldValue(field, "t") !== undefined);
  if (field.tag === "730" || subfieldValue(field, "t") === undefined) return false;
  const works = dataFields(record, field.tag).filter((each) => each.ind2 !== "2" && subfieldValue(each, "t"));
  if ("cdij".includes(record.leader[6]) || works.length > 2) return false;
  const surname = comparable(subfieldValue(field, "a")?.split(",")[0] ?? "");
  return !comparable(subfieldValue(dataFields(record, "245")[0], "c") ?? "").includes(surname);
}
