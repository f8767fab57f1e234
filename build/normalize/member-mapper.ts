import type { Part, RecordHeader } from "../../harvest/store/types.ts";
import type { Member } from "../../model/config/member.ts";
import { messageOf } from "../../model/errors.ts";
import type { Origin } from "../../model/origin.ts";
import { decodeRecord } from "../../records/decode.ts";
import type { LibraryCodes } from "../../records/mappings/library-codes.ts";
import { createMapper, type Mapped, type Mapper } from "../../records/mappings/mapper.ts";

/** A record from another site's mirror belongs to a library there, whose ids mean nothing to the member's OPAC. */
function mirrorMapper(
  { library }: Origin,
  member: Member,
  part: Part,
  libraries: LibraryCodes,
  language: string,
): Mapper {
  const sameId = libraries.find(library.id, member);
  const listed =
    (library.isil && libraries.find(library.isil, member)) ||
    (sameId === libraries.named(library.name) ? sameId : undefined);
  const codes = [library.id, ...(library.isil ? [library.isil] : [])];
  const holder = { ...member, id: listed ?? member.id, isil: undefined, codes };
  const map = createMapper({ member: holder, source: part.settings, libraries, language });
  return (decoded, identity) => {
    const mapped = map(decoded, { key: identity.key });
    if (mapped.kind === "holdings") mapped.of = `${library.id}:${mapped.of}`;
    if (mapped.kind !== "bibliographic") return mapped;
    const { document } = mapped;
    document.linkId = undefined;
    for (const relation of document.relations ?? []) relation.id &&= `${library.id}:${relation.id}`;
    for (const holding of listed ? [] : document.holdings) {
      if (holding.library === member.id) holding.location = [library.name, holding.location].filter(Boolean).join(", ");
    }
    return mapped;
  };
}

/** Decodes and maps the records of one member, with a mapper for each distinct set of source settings. */
export class MemberMapper {
  readonly member: Member;
  readonly #libraries: LibraryCodes;
  readonly #language: string;
  readonly #bySettings = new Map<string, Mapper>();
  readonly #byPart = new WeakMap<Part, Mapper>();

  constructor(member: Member, libraries: LibraryCodes, language: string) {
    this.member = member;
    this.#libraries = libraries;
    this.#language = language;
  }

  map(header: RecordHeader, pieces: Uint8Array[]): Mapped {
    const { part } = header;
    const mapper = this.#byPart.get(part) ?? this.#mapperFor(part);
    try {
      return mapper(decodeRecord(pieces, part.context, part.settings), header);
    } catch (error) {
      // One bad record never costs the rest.
      const message = `The record could not be read: ${messageOf(error)}`;
      return { kind: "rejected", findings: [{ level: "rejected", code: "unreadable", message }] };
    }
  }

  #mapperFor(part: Part): Mapper {
    const key = JSON.stringify([part.settings, part.origin?.library]);
    const mapper =
      this.#bySettings.get(key) ??
      (part.origin
        ? mirrorMapper(part.origin, this.member, part, this.#libraries, this.#language)
        : createMapper({
            member: this.member,
            source: part.settings,
            libraries: this.#libraries,
            language: this.#language,
          }));
    this.#bySettings.set(key, mapper);
    this.#byPart.set(part, mapper);
    return mapper;
  }
}
