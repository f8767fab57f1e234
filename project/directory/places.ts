import type { Member } from "../../model/config/member.ts";
import { italianRegion } from "../../model/directory/italy.ts";
import { plainWords } from "../../model/directory/names.ts";

const LEVELS = [
  ["region", "regions"],
  ["province", "provinces"],
  ["city", "cities"],
] as const;

/** A short name in capitals is a code, such as a province's "PI". */
const isShouted = (name: string): boolean => name.length > 3 && name === name.toUpperCase();

function capitalized(name: string): string {
  return name.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase());
}

/** Gives each place one spelling, so that a registry's "EMILIA ROMAGNA" and an editor's "Emilia-Romagna" are one. */
export function unifyPlaces(members: readonly Member[]): void {
  for (const [own, covered] of LEVELS) {
    const italian = (name: string) => (own === "region" ? italianRegion(name)?.name : undefined);
    // Towns whose names differ only by an accent, such as Paterno and Paternò, are different towns.
    const keyOf = (name: string) => (own === "city" ? name.toLowerCase() : plainWords(italian(name) ?? name));
    const typed = new Set(members.flatMap((member) => [member[own] ?? [], member.covers?.[covered] ?? []].flat()));
    const keys = new Map([...typed].map((name) => [name, keyOf(name)]));
    const spellings = new Map<string, string>();
    for (const [name, key] of keys) if (!isShouted(name) && !spellings.has(key)) spellings.set(key, name);
    for (const [name, key] of keys) if (!spellings.has(key)) spellings.set(key, italian(name) ?? capitalized(name));
    const spelt = (name: string): string => spellings.get(keys.get(name) ?? "") ?? name;
    for (const member of members) {
      if (member[own]) member[own] = spelt(member[own]);
      const list = member.covers?.[covered];
      if (list) member.covers = { ...member.covers, [covered]: list.map(spelt) };
    }
  }
}
