// The links by which a reader asks for a copy. Each names the book, the holder and the reader's own library.
import type { Library } from "../../../model/directory/library.ts";
import { fill } from "../../../model/opac/url.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import type { REQUEST_HOLES } from "../../../model/site/layout.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { toReference } from "../../../records/citations/reference.ts";
import { t } from "../../i18n/text.ts";
import { pageSettings } from "../../runtime/site.ts";
import type { Holder } from "./holders.ts";

type Request = Record<(typeof REQUEST_HOLES)[number], string>;

/** Mail programs and servers refuse a long address. */
const LONGEST = 400;

const cut = (text: string, length = LONGEST): string => [...text].slice(0, length).join("");

const nameOf = ({ name, city, isil }: Library): string =>
  [name, city && !name.includes(city) && `, ${city}`, isil && ` (${isil})`].filter(Boolean).join("");

function requestOf(record: UnionRecord, { library, copies }: Holder, mine?: Library): Request {
  const { before, title, after } = toReference(record);
  return {
    citation: [cut(before), cut(title), cut(after)].filter(Boolean).join(" "),
    title: cut(record.title),
    author: record.names?.find(({ primary }) => primary)?.text ?? "",
    year: String(record.year ?? ""),
    isbn: record.isbn?.[0] ?? record.issn?.[0] ?? "",
    record: record.id,
    shelfmark: [...new Set(copies.flatMap(({ shelfmark }) => shelfmark ?? []))].slice(0, 5).join("; "),
    holder: nameOf(library),
    holderId: library.id,
    library: mine ? nameOf(mine) : "",
    libraryId: mine?.id ?? "",
  };
}

/** A space in a mailto address is never a plus sign. */
const queryOf = (values: Record<string, string>): string =>
  new URLSearchParams(values).toString().replaceAll("+", "%20");

function mailLink(to: string, request: Request): string {
  const lines = [
    t("holdings.mailBody"),
    "",
    request.citation,
    `${t("holdings.heldBy")}: ${request.holder}`,
    ...(request.shelfmark ? [`${t("holdings.shelfmark")}: ${request.shelfmark}`] : []),
    `${t("record.id")}: ${request.record}`,
    "",
    `${t("mine.title")}: ${request.library}`,
  ];
  const subject = t("holdings.mailSubject", { title: cut(request.title.replace(/\s+/g, " "), 80) });
  return `mailto:${encodeURIComponent(to).replace("%40", "@")}?${queryOf({ subject, body: lines.join("\r\n") })}`;
}

function resolverLink(resolver: string, record: UnionRecord, { holder, shelfmark, library }: Request): string {
  const base = resolver.replace(/#.*/, "").replace(/[?&]$/, "");
  // OpenURL has no key for a holder, only private data about the service that is wanted and about who wants it.
  const parties = queryOf({
    svc_dat: [holder, shelfmark].filter(Boolean).join(": "),
    ...(library && { req_dat: library }),
  });
  return `${base}${base.includes("?") ? "&" : "?"}${toContextObject(record)}&${parties}`;
}

/** A library's own way of taking requests comes before the network's. */
export function requestLinks(record: UnionRecord, holder: Holder, mine?: Library): { web?: string; mail?: string } {
  const own = holder.library.request;
  const { email, openurl, form } = (own?.email || own?.openurl || own?.form ? own : pageSettings().request) ?? {};
  const to =
    email === "holder" ? holder.library.email : email === "reader" ? (mine?.request?.email ?? mine?.email) : email;
  if (!to && !openurl && !form) return {};
  const request = requestOf(record, holder, mine);
  // URLSearchParams mends a lone surrogate, at which encodeURIComponent would throw.
  const encoded = Object.fromEntries(
    [...new URLSearchParams(request)].map(([key, text]) => [key, encodeURIComponent(text)]),
  );
  return {
    web: form ? fill(form, encoded) : openurl && resolverLink(openurl, record, request),
    mail: to && mailLink(to, request),
  };
}
