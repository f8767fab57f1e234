// Gives a union record its work, and the list of the records that are related to it.
import { LINK_KINDS } from "../../../matching/profile/links.ts";
import { withoutQualifiers, wordsIn } from "../../../matching/works/work-title.ts";
import { Cache } from "../../../model/cache.ts";
import { INVERSE_LABEL, type Relation, type VirtualDocument } from "../../../model/record/document.ts";
import type { RelatedRecord, UnionRecord } from "../../../model/record/union-record.ts";
import { ledBy, volumeNumber, volumeOrder } from "../../../records/mappings/fields/volumes.ts";
import { listAt } from "../../shared/lists.ts";
import {
  editionCount,
  firstEdition,
  hasRelated,
  type Links,
  linkedAs,
  listedEditions,
  MOST_LISTED,
  reached,
} from "./links.ts";
import { linkedRecord, linkKind } from "./named.ts";

interface Table {
  id(n: number): string;
  /** The best description among the sources of a union record. */
  document(n: number): VirtualDocument;
  summary(n: number): { year?: number; language?: string };
}

/** What a link says of a record, and what decides the link's kind. */
interface Target {
  shown: Omit<RelatedRecord, "kind">;
  heading: Pick<VirtualDocument, "title" | "nonSort" | "properLength" | "ownTitleAt" | "part">;
  /** Whether a set's record, and not the volume's own, gave the heading. */
  retitled: boolean;
  /** What a linking field may call it. */
  names: string[];
  relations: Relation[];
  format: string;
  originals: string[];
}

/** The editions of a work link to each other, so each is asked for many times. */
const TARGETS_KEPT = 10_000;

const namesIn = ({ id, identifiers = [] }: Pick<Relation, "id" | "identifiers">): string[] => [
  ...(id ? [id] : []),
  ...identifiers.map(({ value }) => value),
];
const linkIn = ({ relations }: Pick<Target, "relations">, { names }: Pick<Target, "names">): Relation | undefined =>
  relations.find((relation) => namesIn(relation).some((name) => names.includes(name)));
const filed = (title: string): string => wordsIn(withoutQualifiers(title).split(" : ", 1)[0]).join("");

function kindOfEdition(self: Target, other: Target): Relation["kind"] {
  const languages = [self.shown.language, other.shown.language];
  if (!languages[0] || !languages[1] || languages[0] === languages[1])
    return self.format === other.format ? "other-edition" : "other-format";
  const title = filed(other.shown.title);
  const translates = self.originals.some((original) => filed(original) === title);
  // Where the title is a name, as "Emma" is, both bear it. The translation is the one that says so.
  return translates && !(title === filed(self.shown.title) && other.originals.length > 0) ? "original" : "translation";
}

function labelOf(self: Target, other: Target): string | undefined {
  const inverse: Record<string, string | undefined> = INVERSE_LABEL;
  return linkIn(self, other)?.label ?? inverse[linkIn(other, self)?.label ?? ""];
}

/** `relate` completes record `n`, and says whether it has changed the description. */
export function openRelated(
  links: Links,
  table: Table,
): { relate(n: number, record: UnionRecord): boolean; work(n: number): number } {
  const targets = new Cache<number, Target>(TARGETS_KEPT);
  const target = (n: number): Target => targets.get(n, () => readTarget(n, []));

  /** `below` are the volumes that led here, for links may form a circle. */
  function readTarget(n: number, below: number[]): Target {
    const document = table.document(n);
    const { title, nonSort, properLength, ownTitleAt, part, relations = [], titles = [], forms } = document;
    const names = [...namesIn(document), ...(document.isbn ?? []), ...(document.issn ?? [])];
    const upwards = relations.filter(({ kind }) => kind === "set" || kind === "host");
    let volume = part ?? upwards.findLast((relation) => relation.volume)?.volume;
    let heading: Target["heading"] = { title, nonSort, properLength, ownTitleAt, part };
    // A volume that does not name its set, or names it by its id alone, has learnt neither its title nor its number.
    const isLed = upwards.some((relation) => relation.title);
    const above = isLed && !volumeNumber(title) ? [] : linkedAs("set", n, links);
    const parent = above.find((each) => !below.includes(each));
    const set = parent === undefined ? undefined : readTarget(parent, [...below, n]);
    const down = set && linkIn(set, { names });
    volume ??= set && (volumeNumber(title) ?? down?.volume ?? volumeNumber(down?.title ?? ""));
    // A volume of a volume may be led by that alone, "7: Plays. 2: The fan", and lack the title of the whole.
    const whole =
      isLed && set ? set.heading.title.slice(0, Math.max(0, set.heading.title.indexOf(title.slice(0, 8)))) : "";
    const shifted = (at?: number): number | undefined => at && at + whole.length;
    if (whole)
      heading = {
        title: whole + title,
        nonSort: set?.heading.nonSort,
        properLength: shifted(properLength),
        ownTitleAt: shifted(ownTitleAt),
        part,
      };
    else if (set && volume && !isLed)
      heading = ledBy(heading, [{ text: set.heading.title, nonSort: set.heading.nonSort }], volume);
    const { year, language } = table.summary(n);
    const [publisher, edition] = [document.publishers?.[0], document.edition];
    return {
      shown: { id: table.id(n), title: heading.title, year, language, volume, publisher, edition, forms },
      heading,
      retitled: heading.title !== title,
      names,
      relations,
      format: `${document.type} ${document.carrier ?? "print"} ${forms ?? ""}`,
      originals: titles.flatMap(({ kind, text }) => (kind === "original" || kind === "uniform" ? text : [])),
    };
  }

  function inOrder(numbers: number[], key: (shown: Target["shown"]) => string): number[] {
    const keys = new Map(numbers.map((n) => [n, key(target(n).shown)]));
    const compare = (a = "", b = ""): number => Number(a > b) - Number(a < b);
    return numbers.sort((a, b) => compare(keys.get(a), keys.get(b)));
  }

  /** Each volume is followed by its own. One that names both a set and a part of that set stands under the part. */
  function listVolumes(n: number, depth: number, listed: Map<number, RelatedRecord>): void {
    const direct = linkedAs("volume", n, links);
    const deeper = new Set(direct.flatMap((each) => reached("volume", each, links)));
    const own = deeper.has(n) ? direct : direct.filter((each) => !deeper.has(each));
    for (const each of inOrder(own, ({ volume, year, title }) => `${volumeOrder(volume)}\t${year ?? 9999}\t${title}`)) {
      if (listed.has(each) || listed.size > MOST_LISTED) continue;
      listed.set(each, { ...target(each).shown, kind: "volume", depth: depth || undefined });
      listVolumes(each, depth + 1, listed);
    }
  }

  function relatedTo(n: number, self: Target): RelatedRecord[] {
    const listed = new Map<number, RelatedRecord>([[n, { ...self.shown, kind: "related" }]]);
    const add = (other: number, kind: Relation["kind"], more: Partial<RelatedRecord> = {}): void => {
      if (!listed.has(other)) listed.set(other, { ...target(other).shown, kind, volume: undefined, ...more });
    };
    const above = (each: number): number => reached("set", each, links).length;
    const sets = reached("set", n, links).sort((a, b) => above(a) - above(b));
    for (const set of sets)
      add(set, "set", { volume: above(set) === above(sets[sets.length - 1]) ? self.shown.volume : undefined });
    listVolumes(n, 0, listed);
    for (const host of linkedAs("host", n, links)) add(host, "host", { volume: self.shown.volume });
    const parts = linkedAs("part", n, links).slice(0, MOST_LISTED);
    for (const part of inOrder(parts, ({ volume, year }) => `${year ?? 9999}\t${volumeOrder(volume)}`))
      add(part, "part", { volume: target(part).shown.volume });
    const named = listAt(links.named, n).subarray(0, MOST_LISTED);
    for (const link of named) {
      const other = linkedRecord(link);
      if (linkKind(link) !== "related" && links.workOf[other] === links.workOf[n]) add(other, linkKind(link));
    }
    for (const other of listedEditions(n, links)) add(other, kindOfEdition(self, target(other)));
    for (const other of Array.from(named, linkedRecord)) add(other, "related", { label: labelOf(self, target(other)) });
    listed.delete(n);
    const place = ({ kind }: RelatedRecord): number => LINK_KINDS.indexOf(kind);
    const year = (each: RelatedRecord): number => (place(each) > LINK_KINDS.indexOf("part") ? (each.year ?? 9999) : 0);
    return [...listed.values()].sort((a, b) => place(a) - place(b) || year(a) - year(b));
  }

  /** How many records are related to `n`, listed or not. */
  function countRelated(n: number): number {
    const named = Array.from(listAt(links.named, n), linkedRecord);
    const linked = [...new Set([...named, ...reached("set", n, links), ...reached("volume", n, links)])];
    return editionCount(n, links) - 1 + linked.filter((other) => links.workOf[other] !== links.workOf[n]).length;
  }

  return {
    work: (n) => firstEdition(n, links),
    relate(n, record) {
      if (!hasRelated(n, links)) return false;
      const self = { ...target(n), relations: record.relations ?? [] };
      record.work = table.id(firstEdition(n, links));
      record.related = relatedTo(n, self);
      record.moreRelated = countRelated(n) - record.related.length || undefined;
      if (self.retitled) Object.assign(record, self.heading);
      return self.retitled;
    },
  };
}
