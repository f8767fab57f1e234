import { parseRule, type Target } from "../../../model/mapping.ts";
import type { Name, Relation, Title } from "../../../model/record/document.ts";
import { BOUND_VOLUME } from "../copies/for-others.ts";
import { append, narrowed, positionOf, type Reading, textOf } from "../reading.ts";
import type { Hit } from "../select.ts";
import { linkedRecord } from "./linked-fields.ts";
import { headingName } from "./names.ts";
import { labelOf, namesRelatedWork, ownWords } from "./relation-labels.ts";
import { isOnlyNumber } from "./titles.ts";

/** Each rule, what the other record is to this one, and as what its title can be searched. */
const LINKS: [Target, Relation["kind"], Title["kind"]?][] = [
  ["set", "set", "parent"],
  ["host", "host", "parent"],
  ["volume", "volume", "work"],
  ["component", "part", "work"],
  ["original", "original", "original"],
  ["translation", "translation"],
  ["otherEdition", "other-edition"],
  ["otherFormat", "other-format"],
  ["related", "related"],
];

const [WORK_AUTHOR] = parseRule("700abc").selectors;

/** The tags that point up or down according to where the record itself stands. */
function kindOf(reading: Reading, { field }: Hit, usual: Relation["kind"], numbered: boolean): Relation["kind"] {
  const { leader } = reading.record;
  if (reading.schema === "marc21" && field.tag === "773") {
    const isVolume = leader[7] === "m" ? numbered : leader.startsWith("ad", 6);
    return isVolume || /[bc]/.test(leader.charAt(19)) ? "set" : "host";
  }
  if (reading.schema !== "unimarc" || !/^46[123]$/.test(field.tag)) return usual;
  if (leader[7] === "a") return "host";
  if (field.tag === "463") return leader[8] === "1" || leader[7] === "s" || reading.fromSbn ? "volume" : "host";
  if (field.tag === "461" || numbered) return "set";
  // SBN uses 462 both ways: from the top it points down, and so it does from a record that has a set above it.
  const belowSet = reading.fromSbn && reading.record.fields.some(({ tag }) => tag === "461");
  return leader[8] === "1" || leader[7] === "s" || belowSet ? "volume" : "set";
}

export interface Links {
  relations: Relation[];
  titles: Title[];
  /** The authors of the works that this one contains. */
  names: Name[];
  /** The authors of the set. */
  setNames: Name[];
  hostDate?: string;
  /** The authors and titles of related works. */
  keywords: string[];
}

/** `numbered`: the record's own title says which volume it is. */
export function readRelations(reading: Reading, numbered: boolean): Links {
  const links: Links = { relations: [], titles: [], names: [], setNames: [], keywords: [] };
  for (const [target, usual, titleKind] of LINKS) {
    for (const hit of reading.hits(target)) {
      const { title, id, identifiers, volume, date, names } = linkedRecord(reading, hit);
      if (!title && !id && identifiers.length === 0) continue;
      if (usual === "host" && (BOUND_VOLUME.test(title?.text ?? "") || /^bound/i.test(ownWords(hit.field) ?? ""))) {
        const named = BOUND_VOLUME.test(title?.text ?? "") ? undefined : title?.text;
        links.relations.push({ kind: "related", label: "bound-with", title: named, id });
        continue;
      }
      const kind = kindOf(reading, hit, usual, numbered);
      links.relations.push({
        kind,
        label: kind === "related" ? labelOf(reading, hit.field) : undefined,
        title: title?.text,
        id,
        identifiers: identifiers.length > 0 ? identifiers : undefined,
        volume: volume || undefined,
      });
      const upwards = kind === "set" || kind === "host";
      if (title && titleKind && !isOnlyNumber(title.text)) {
        links.titles.push({
          kind: upwards ? "parent" : titleKind === "parent" ? "work" : titleKind,
          text: title.text,
          nonSort: title.nonSort,
        });
      }
      if (kind === "host") links.hostDate ??= date;
      if (kind === "set") links.setNames.push(...names);
      if (kind === "part") links.names.push(...names.map(({ primary: _, ...name }) => name));
    }
  }
  for (const hit of reading.hits("workTitle")) {
    if (!namesRelatedWork(reading, hit.field)) continue;
    const author = hit.field.tag === "730" ? "" : headingName({ ...hit, selector: WORK_AUTHOR }, "marc21").text;
    const title = append(author, ". ", textOf(reading, narrowed(hit, Math.max(0, positionOf(hit, "t")))));
    links.relations.push({ kind: "related", label: ownWords(hit.field) ?? "work", title });
    links.keywords.push(title);
  }
  return links;
}
