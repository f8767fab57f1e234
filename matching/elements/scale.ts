import type { VirtualDocument } from "../../model/record/document.ts";

/** A map's scale as a cataloguer states it: 50,000 for "Scale 1:50,000" and "Échelle 1/50 000". 0 is unknown. */
export function readScale({ type, notes = [] }: VirtualDocument): number {
  if (type !== "map") return 0;
  for (const { text } of notes) {
    const stated = /(?<!\d)1 ?[:/] ?(\d{1,3}(?:[ ,.'’]?\d{3})+)(?!\d)/.exec(text)?.[1];
    if (stated) return Number(stated.replace(/\D/g, ""));
  }
  return 0;
}
