// A dead document stays in the base's files, where anyone can read it. That is harmless for a record that was withdrawn,
// but not for one that somebody wants kept from the public. Then the base must go.
import { hash } from "../../model/hash.ts";
import type { Project } from "../../model/project.ts";
import { readOverrides } from "../merge/decisions/overrides-file.ts";
import type { CorpusFiles } from "../normalize/open-corpus.ts";
import { Packs } from "../normalize/packs.ts";
import type { Base } from "./base.ts";

/** A member's settings say which of its fields are public, and a member that leaves takes its records with it. */
export function settingsOf({ config }: Project): number[] {
  const members = config.members.filter(({ sources }) => sources.length > 0);
  return [config.site.covers ?? null, ...members].map((settings) => hash(JSON.stringify(settings)));
}

/** A new line may name a record that has been withdrawn since the base, and that only the base still holds. */
export const hiddenLines = (project: Project): number[] =>
  readOverrides(project).hide.map(({ records }) => hash(JSON.stringify(records)));

/** Hashes of the member and key of the source records that are published, or else of all the store's others. */
export function sourcesOf({ members, attachments, shown }: CorpusFiles, published = true): Float64Array {
  const packs = new Packs(members, attachments);
  const isShown = new Uint8Array(packs.size).fill(shown ? 0 : 1);
  for (const n of shown ?? []) isShown[n] = 1;
  const hashes: number[] = [];
  let n = 0;
  members.forEach(({ id, published: documents }, member) => {
    const rows = packs.rows[member];
    const seed = hash(id);
    for (let row = 0; row < rows.size; row++) {
      // Holdings and authority records are published as part of others.
      const isPublished = row < documents ? isShown[n++] === 1 : rows.kind(row) !== "rejected";
      if (isPublished === published) hashes.push(hash(packs.text([member, row], "key"), seed));
    }
  });
  packs.close();
  return Float64Array.from(hashes);
}

/** Whether the base may hold anything that is hidden or suppressed today. */
export function holdsWithheld(base: Base, project: Project, corpus: CorpusFiles): boolean {
  const [settings, obeyed] = [new Set(settingsOf(project)), new Set(base.hidden)];
  if (base.settings.some((each) => !settings.has(each))) return true;
  if (hiddenLines(project).some((line) => !obeyed.has(line))) return true;
  const withheld = new Set(sourcesOf(corpus, false));
  return withheld.size > 0 && base.sources.some((source) => withheld.has(source));
}
