import type { Member } from "../../model/config/member.ts";
import { messageOf } from "../../model/errors.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import type { Part, RecordHeader } from "../../project/store/types.ts";
import { decodeRecord } from "../../records/decode.ts";
import type { LibraryCodes } from "../../records/mappings/copies/library-codes.ts";
import { createMapper, type Mapped, type Mapper, recordOf } from "../../records/mappings/mapper.ts";
import { EVERY_CODE, NotedCodes } from "./codes-in-use.ts";
import type { Extras } from "./rows.ts";
import { type Setting, settingsToMatch } from "./settings-to-match.ts";

type Identity = Pick<RecordHeader, "key" | "id" | "part">;

type Matches = Pick<Extras, "matched" | "codes">;

/** What a mirror says of a record beside its fields. */
type Published = Pick<VirtualDocument, "holdings" | "url">;

/** A record from another site belongs to a library there. Its ids are that library's, and mean nothing to the member's OPAC. */
function keepApart(mapped: Mapped, { key, id }: Identity): void {
  const prefix = id && key.endsWith(id) ? key.slice(0, -id.length) : "";
  if (mapped.kind === "holdings")
    Object.assign(mapped, { of: prefix + mapped.of, parts: mapped.parts?.map((id) => prefix + id) });
  if (mapped.kind !== "bibliographic") return;
  Object.assign(mapped.document, { id: key, madeId: true, linkId: undefined });
  for (const relation of mapped.document.relations ?? []) relation.id &&= prefix + relation.id;
}

/** Decodes and maps the records of one member, with a mapper for each distinct set of source settings. */
export class MemberMapper {
  readonly member: Member;
  readonly #libraries: LibraryCodes;
  readonly #language: string;
  readonly #bySettings = new Map<string, Mapper>();
  readonly #byPart = new WeakMap<Part, { mapper: Mapper; settings: Setting[] }>();

  constructor(member: Member, libraries: LibraryCodes, language: string) {
    this.member = member;
    this.#libraries = libraries;
    this.#language = language;
  }

  map(identity: Identity, pieces: Uint8Array[], published?: Published): Mapped & Matches {
    const { part } = identity;
    const { mapper, settings } = this.#byPart.get(part) ?? this.#mapperFor(part);
    let mapped: Mapped & Matches;
    try {
      const decoded = decodeRecord(pieces, part.context, part.settings);
      const record = settings.length > 0 ? recordOf(decoded) : undefined;
      mapped = mapper(decoded, identity);
      const matched = record && [...settings.keys()].filter((at) => settings[at].matches(record, mapped));
      if (matched?.length) mapped.matched = matched;
    } catch (error) {
      // One bad record never costs the rest.
      const message = `The record could not be read: ${messageOf(error)}`;
      return { kind: "rejected", findings: [{ level: "rejected", code: "unreadable", message }] };
    }
    const codes = this.#libraries instanceof NotedCodes ? this.#libraries.takeMet() : [];
    // A mirror leaves out the fields of the copies, so any code may have placed them.
    if (published || codes.length > 0) mapped.codes = published ? [EVERY_CODE] : codes;
    if (part.origin) keepApart(mapped, identity);
    if (published && mapped.kind === "bibliographic") {
      if (published.holdings.length > 0) mapped.document.holdings = published.holdings;
      mapped.document.url = published.url;
      mapped.findings = mapped.findings.filter(({ code }) => code !== "unknown-library");
    }
    return mapped;
  }

  #mapperFor(part: Part): { mapper: Mapper; settings: Setting[] } {
    const key = JSON.stringify(part.settings);
    const options = {
      member: this.member,
      source: part.settings,
      libraries: this.#libraries,
      language: this.#language,
    };
    const mapper = this.#bySettings.get(key) ?? createMapper(options);
    this.#bySettings.set(key, mapper);
    const both = { mapper, settings: settingsToMatch(this.member, part.settings) };
    this.#byPart.set(part, both);
    return both;
  }
}
