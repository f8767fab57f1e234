import { currentId } from "../../../model/config/member.ts";
import { nearest } from "../../../model/nearest.ts";
import type { Project } from "../../../model/project.ts";
import { linesNamingRecords, readOverrides } from "./overrides-file.ts";
import { referenceText } from "./references.ts";
import { rulingsOf } from "./rulings.ts";

/** Reads the overrides file without the catalogue. It throws what would stop a build, and gives what is doubtful. */
export function checkOverrides(project: Project): string[] {
  const overrides = readOverrides(project);
  const names = new Map<string, number>();
  rulingsOf(overrides, (reference) => {
    const name = referenceText(reference);
    return [names.get(name) ?? names.set(name, names.size).size - 1];
  });
  const { members } = project.config;
  const ids = members.map(({ id }) => id);
  return linesNamingRecords(overrides).flatMap(({ place, records }) =>
    records.flatMap((reference) => {
      if (reference.kind !== "source" || ids.includes(currentId(members, reference.member))) return [];
      const meant = nearest(reference.member, ids);
      return `${place}: "${reference.member}" is no member.${meant ? ` The nearest is "${meant}".` : ""}`;
    }),
  );
}
