import { type ComponentChild, Fragment, type VNode } from "preact";
import {
  type Classification,
  type Description,
  type Name,
  SUBDIVISION,
  type Subject,
} from "../../../model/record/document.ts";
import { imprint } from "../../../records/citations/isbd.ts";
import { deweyQuery, nameQuery, seriesQuery, subjectQuery } from "../../../search/query/links.ts";
import type { Query } from "../../../search/query/tree.ts";
import { has, t } from "../../i18n/text.ts";
import { compareText, labelOf } from "../parts/labels.ts";
import { Marked } from "../parts/marked.tsx";
import { queryLink } from "../search/query-link.ts";
import { AwayLink } from "./away-link.tsx";

type Row = [label: string, values: ComponentChild[] | undefined];

/** What a linking entry adds to tell serials apart, and the other record's own title lacks: "(Online)". */
const QUALIFIER = / \([^()]*\)$/;

const schemeName = (scheme: string): string =>
  has(`codes.scheme.${scheme}`) ? t(`codes.scheme.${scheme}`) : scheme.replace(":", " ").toUpperCase();

/** As a phrase, because another record may have the title with its article, or with a subtitle after it. */
export const titlePhrase = (text: string): Query => ({ op: "words", index: "title", text, phrase: true });

/** One row for each label, in the order in which the labels first come. */
function byLabel<Item>(
  items: Item[] | undefined,
  label: (item: Item) => string,
  show: (item: Item) => ComponentChild,
): Row[] {
  const rows = new Map<string, ComponentChild[]>();
  for (const item of items ?? []) rows.set(label(item), [...(rows.get(label(item)) ?? []), show(item)]);
  return [...rows];
}

function rowsOf(record: Description, marks?: string[]): Row[] {
  const text = (value: string): VNode => <Marked text={value} marks={marks} />;
  const single = (value: string | undefined): VNode[] => (value ? [text(value)] : []);
  const link = (query: Query, value: string): VNode => <a href={queryLink(query)}>{text(value)}</a>;
  const aside = (value: string | undefined): ComponentChild => value && <span class="muted"> {text(value)}</span>;

  const name = (each: Name): VNode => (
    <>
      {link(nameQuery(each), each.dates ? `${each.text}, ${each.dates}` : each.text)}
      {aside(each.role && each.role !== "aut" ? `(${labelOf("role", each.role)})` : undefined)}
    </>
  );
  // Each subdivision leads to the subject as far as that.
  const subject = (each: Subject): VNode => (
    <>
      {each.text
        .split(SUBDIVISION)
        .map((part, n, parts) => [
          n > 0 && <span class="muted"> — </span>,
          link(subjectQuery(parts.slice(0, n + 1).join(SUBDIVISION)), part),
        ])}
    </>
  );
  const classification = ({ scheme, number, captions }: Classification): VNode => (
    <>
      {link(
        scheme === "dewey" ? deweyQuery(number) : { op: "words", index: "classification", text: number, phrase: true },
        number,
      )}
      {aside(captions?.join(" › "))}
    </>
  );
  const relations = record.relations?.filter(({ title }) => title);
  // A volume's own title is often only "3", which is nothing to search for. Those in the catalogue are related records.
  const volumes = relations?.flatMap(({ kind, title = "" }) => (kind === "volume" ? title : []));

  return [
    [t("record.title"), single(record.title)],
    [t("record.responsibility"), single(record.responsibility)],
    [t("record.names"), record.names?.map(name)],
    [t("record.edition"), single(record.edition)],
    [t("record.published"), single(imprint(record))],
    [t("record.extent"), single(record.extent)],
    [
      t("index.series"),
      record.series?.map((each) => [link(seriesQuery(each), each.title), aside(each.number && `; ${each.number}`)]),
    ],
    ...byLabel(
      record.titles?.filter((each) => !relations?.some(({ title }) => title === each.text)),
      ({ kind }) => t(`codes.title.${kind}`),
      (each) => link(titlePhrase(each.text), each.text),
    ),
    [t("codes.relation.volume"), single(volumes?.sort(compareText).join(" · "))],
    ...byLabel(
      relations?.filter(({ kind }) => kind !== "volume"),
      ({ kind }) => t(`codes.relation.${kind}`),
      ({ title = "", volume }) => [
        link(titlePhrase(title.replace(QUALIFIER, "")), title),
        aside(volume && `; ${volume}`),
      ],
    ),
    [t("record.subjects"), record.subjects?.map(subject)],
    ...byLabel(record.classifications, ({ scheme }) => schemeName(scheme), classification),
    ...byLabel(
      record.notes,
      ({ kind }) => t(`codes.note.${kind}`),
      (each) => text(each.text),
    ),
    [t("facets.names.language"), single(record.languages?.map((code) => labelOf("language", code)).join(", "))],
    [t("facets.names.country"), single(record.country && labelOf("country", record.country))],
    ["ISBN", record.isbn?.map(text)],
    ["ISSN", record.issn?.map(text)],
    ...byLabel(
      record.identifiers,
      ({ scheme }) => schemeName(scheme),
      ({ value }) => text(value),
    ),
    [
      t("record.links"),
      record.links?.map(({ url, label }) => (
        <AwayLink key={url} url={url}>
          {text(label || url)}
        </AwayLink>
      )),
    ],
  ];
}

/** The labelled description, in which every heading is a link. `titled`: the title is already shown above. */
export function Facts({ record, marks, titled }: { record: Description; marks?: string[]; titled?: boolean }): VNode {
  const rows = rowsOf(record, marks).slice(titled ? 1 : 0);
  return (
    <dl class="facts">
      {rows.map(
        ([label, values = []]) =>
          values.length > 0 && (
            <Fragment key={label}>
              <dt>{label}</dt>
              {values.map((value, n) => (
                <dd key={n}>
                  <bdi>{value}</bdi>
                </dd>
              ))}
            </Fragment>
          ),
      )}
    </dl>
  );
}
