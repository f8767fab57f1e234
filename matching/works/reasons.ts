// Why two records are, or are not, editions of one work, as far as the two alone can show.
import { sameAuthor, sameOrigin, sameSubtitle } from "./divide.ts";
import { isEstablished, type Work } from "./work.ts";

const equal = (a?: string[], b?: string[]): boolean => a !== undefined && a.join("") === b?.join("");

export function whyOneWork(a: Work, b: Work): string | undefined {
  if (equal(a.name, b.name)) {
    if (a.author) return "They have the same author and title.";
    return a.classic && b.classic
      ? "They have the same title, and both look like an anonymous classic."
      : "They have the same title, and a uniform title, a name or a publisher ties them.";
  }
  if (equal(a.original?.name, b.original?.name)) return "They have the same uniform or original title.";
  if (equal(a.original?.name, b.name) || equal(b.original?.name, a.name))
    return "One gives the other's title as its original.";
  return undefined;
}

export function whyTwoWorks(a: Work, b: Work): string {
  if (a.kind !== b.kind) return "They are different kinds of work.";
  if (a.author && b.author && !sameAuthor(a.author, b.author)) return "The authors differ.";
  if (!a.author !== !b.author) return "Only one of them has an author.";
  if (String(a.part) !== String(b.part)) return "They are different volumes or parts, or a part and the whole.";
  if (!equal(a.name, b.name)) return "The titles differ, and no uniform title, original title or link joins them.";
  if (a.generic && !(a.author && sameOrigin(a, b, isEstablished(a) || isEstablished(b))))
    return "The title is generic, and different collections bear it.";
  if (!sameOrigin(a, b, isEstablished(a) || isEstablished(b)))
    return "They have no author, and no name, publisher or uniform title in common.";
  if (a.place && b.place && a.place.number !== b.place.number) return "They are different volumes of a set.";
  if (sameSubtitle(a, b)) return "Their uniform or original titles name different works.";
  return a.subtitle.length > 0 && b.subtitle.length > 0
    ? "They share a title proper, but their subtitles, series or numbers differ."
    : "Only one has a subtitle, and the title proper alone may name another work.";
}
