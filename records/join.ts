import type { Field } from "../model/record/marc.ts";
import type { DecodedRecord, NamedValue } from "../model/record/record.ts";
import { noteOnce, repaired } from "./findings.ts";

/** What a holdings record adds to its bibliographic record: locations, runs, links and items. */
const HOLDINGS_TAG = /^(85[2-6]|86[3-8]|87[6-8]|9|[A-Z])/;
/** Every piece has its own. */
const CONTROL_TAG = /^00[1358]/;
const COPY_COLUMNS = new Set(["library", "location", "shelfmark"]);

function newOnes<T>(known: T[], more: T[], seen: Set<string>): T[] {
  if (seen.size === 0) for (const each of known) seen.add(JSON.stringify(each));
  const fresh = more.filter((each) => !seen.has(JSON.stringify(each)));
  for (const each of fresh) seen.add(JSON.stringify(each));
  return fresh;
}

/** Adds to the first piece what the others have and it lacks. */
export function joinPieces(pieces: DecodedRecord[]): DecodedRecord {
  const isHoldings = (piece: DecodedRecord): boolean => "kind" in piece && piece.kind === "holdings";
  const whole = pieces.find((piece) => !isHoldings(piece)) ?? pieces[0];
  const seen = new Set<string>();
  let continuations = 0;
  for (const piece of pieces) {
    if (piece === whole) continue;
    for (const finding of piece.findings) noteOnce(whole.findings, finding);
    if (whole.encoding === "ascii") whole.encoding = piece.encoding;
    if (!isHoldings(piece)) continuations++;
    if ("marc" in whole && "marc" in piece) {
      const { fields } = whole.marc;
      const wanted = ({ tag }: Field): boolean =>
        isHoldings(piece)
          ? HOLDINGS_TAG.test(tag)
          : !CONTROL_TAG.test(tag) || !fields.some((field) => field.tag === tag);
      // Two holdings records may well say the same: they are two copies.
      const more = piece.marc.fields.filter(wanted);
      for (const field of isHoldings(piece) ? more : newOnes(fields, more, seen)) fields.push(field);
    } else if ("values" in whole && "values" in piece) {
      // A row's library, location and shelfmark describe one copy, and stay together.
      const ofCopy = ({ name }: NamedValue): boolean => piece.schema === "row" && COPY_COLUMNS.has(name);
      const described = newOnes(
        whole.values,
        piece.values.filter((value) => !ofCopy(value)),
        seen,
      );
      for (const value of [...described, ...piece.values.filter(ofCopy)]) whole.values.push(value);
    }
  }
  if (continuations > 0 && whole.schema !== "row") {
    whole.findings.push(
      repaired(
        "joined-pieces",
        `${continuations + 1} records with this id are pieces or copies of one, and were joined.`,
      ),
    );
  }
  return whole;
}
