import { parseRule, type Target } from "../../../model/mapping.ts";
import type { Name, Relation, Title } from "../../../model/record/document.ts";
import { BOUND_VOLUME } from "../copies/for-others.ts";
import { append, narrowed, positionOf, type Reading, textOf } from "../reading.ts";
import { linkedRecord } from "./linked-fields.ts";
import { headingName } from "./names.ts";
import { labelOf, namesRelatedWork, ownWords } from "./relation-labels.ts";
import { directionOf, type Heading, isOnlyNumber } from "./volumes.ts";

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

/** `own` is the record's own title. */
export function readRelations(reading: Reading, own: Heading): Links {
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
      const kind = directionOf(reading, own, { tag: hit.field.tag, title: title?.text, volume }, usual);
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
