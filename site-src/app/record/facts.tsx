import { type ComponentChild, Fragment, type VNode } from "preact";
import {
  type Classification,
  type Description,
  type Name,
  SUBDIVISION,
  type Subject,
} from "../../../model/record/document.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { imprint } from "../../../records/citations/isbd.ts";
import { roleName } from "../../../records/mappings/fields/roles.ts";
import { deweyQuery, personQuery, seriesQuery, subjectQuery } from "../../../search/query/links.ts";
import type { Query } from "../../../search/query/tree.ts";
import { has, language, t } from "../../i18n/text.ts";
import { AwayLink } from "../parts/away-link.tsx";
import { groupBy } from "../parts/group-by.ts";
import { compareText, labelOf, relationName } from "../parts/labels.ts";
import { Marked } from "../parts/marked.tsx";
import { queryLink } from "../search/query-link.ts";

type Described = Description & Pick<UnionRecord, "related">;

type Row = [label: string, values: ComponentChild[] | undefined];

/** What a linking entry adds to tell serials apart, and the other record's own title lacks: "(Online)". */
const QUALIFIER = / \([^()]*\)$/;

const schemeName = (scheme: string): string =>
  has(`codes.scheme.${scheme}`) ? t(`codes.scheme.${scheme}`) : scheme.replace(":", " ").toUpperCase();

const roleText = (role: string): string =>
  has(`codes.role.${role}`) ? t(`codes.role.${role}`) : (roleName(role, language().split("-")[0]) ?? role);

/** As a phrase, because another record may have the title with its article, or with a subtitle after it. */
export const titlePhrase = (text: string): Query => ({ op: "words", index: "title", text, phrase: true });

/** One row for each label, in the order in which the labels first come. */
function byLabel<Item>(
  items: Item[] | undefined,
  label: (item: Item) => string,
  show: (item: Item) => ComponentChild,
): Row[] {
  return groupBy(items, label).map(([name, some]) => [name, some.map(show)]);
}

function rowsOf(record: Described, marks?: string[]): Row[] {
  const text = (value: string): VNode => <Marked text={value} marks={marks} />;
  const single = (value: string | undefined): VNode[] => (value ? [text(value)] : []);
  const link = (query: Query, value: string): VNode => <a href={queryLink(query)}>{text(value)}</a>;
  const aside = (value: string | undefined): ComponentChild => value && <span class="muted"> {text(value)}</span>;

  const name = (each: Name): VNode => (
    <>
      {link(personQuery(each), each.dates ? `${each.text}, ${each.dates}` : each.text)}
      {aside(each.script)}
      {aside(each.role && each.role !== "aut" ? `(${roleText(each.role)})` : undefined)}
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
  // Sets and volumes that are in the catalogue are listed among the related records, and not here again.
  const isListed = (kind: string): boolean =>
    ["set", "volume"].includes(kind) && !!record.related?.some((each) => each.kind === "volume" || each.kind === kind);
  const relations = record.relations?.filter(({ title, kind }) => title && !isListed(kind));
  // A volume's own title is often only "3", which is nothing to search for.
  const volumes = new Set(relations?.flatMap(({ kind, title = "" }) => (kind === "volume" ? title : [])));
  const twins = (...values: (string | undefined)[]): VNode[] => values.flatMap(single);

  return [
    [t("record.title"), single(record.title)],
    [t("record.responsibility"), twins(record.responsibility, record.script?.responsibility)],
    [t("record.names"), record.names?.map(name)],
    [t("record.edition"), twins(record.edition, record.script?.edition)],
    [t("record.published"), single(imprint(record))],
    [t("record.extent"), single(record.extent)],
    [
      t("index.series"),
      record.series?.map((each) => [link(seriesQuery(each), each.title), aside(each.number && `; ${each.number}`)]),
    ],
    ...byLabel(
      record.titles?.filter(
        (each) =>
          !record.relations?.some(({ title }) => title === each.text) && !(each.kind === "parent" && isListed("set")),
      ),
      ({ kind, former }) => t(`codes.title.${former ? "former" : kind}`),
      (each) => link(titlePhrase(each.text), each.text),
    ),
    [t("codes.relation.volume"), [...volumes].sort(compareText).map(text)],
    ...byLabel(
      relations?.filter(({ kind }) => kind !== "volume"),
      relationName,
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
      record.links?.map(({ url, label, note }) => [
        <AwayLink key={url} url={url}>
          {text(label || url)}
        </AwayLink>,
        aside(note),
      ]),
    ],
  ];
}

/** A collection may name fifty authors, and a set a hundred volumes. */
const UNFOLDED = 6;

function Values({ values }: { values: ComponentChild[] }): VNode {
  const shown = values.length > UNFOLDED + 2 ? UNFOLDED : values.length;
  return (
    <>
      {values.slice(0, shown).map((value, n) => (
        <dd key={n}>
          <bdi>{value}</bdi>
        </dd>
      ))}
      {shown < values.length && (
        <dd>
          <details class="more printed">
            <summary>{t("app.more", { count: values.length - shown })}</summary>
            <ul class="plain">
              {values.slice(shown).map((value, n) => (
                <li key={n}>
                  <bdi>{value}</bdi>
                </li>
              ))}
            </ul>
          </details>
        </dd>
      )}
    </>
  );
}

/** The labelled description, in which every heading is a link. `titled`: the title is already shown above. */
export function Facts({ record, marks, titled }: { record: Described; marks?: string[]; titled?: boolean }): VNode {
  const rows = rowsOf(record, marks).slice(titled ? 1 : 0);
  return (
    <dl class="facts">
      {rows.map(
        ([label, values = []]) =>
          values.length > 0 && (
            <Fragment key={label}>
              <dt>{label}</dt>
              <Values values={values} />
            </Fragment>
          ),
      )}
    </dl>
  );
}
