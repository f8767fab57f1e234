import type { ComponentChildren, VNode } from "preact";
import { imprint } from "../../../records/citations/isbd.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import type { Hit } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { href, type Place } from "../address.ts";
import { HeldAt, type Surroundings } from "../holdings/held-at.tsx";
import { Cover } from "../parts/cover.tsx";
import { formsText, labelOf, titleLanguage } from "../parts/labels.ts";
import { Marked } from "../parts/marked.tsx";
import { BasketButton } from "../saved/basket-button.tsx";
import { Editions } from "./editions.tsx";
import { WhyMatched } from "./why-matched.tsx";

interface Props {
  hit: Hit;
  place: Place;
  /** Among all the results, from 0. */
  position: number;
  marks: string[];
  around: Surroundings;
  /** Whether a library is one of those to which the search is limited. */
  isWanted(library: string): boolean;
  /** A longer description, in place of the brief one. */
  children?: ComponentChildren;
}

export function HitItem({ hit, place, position, marks, around, isWanted, children }: Props): VNode {
  const description = {
    ...hit,
    names: hit.authors.slice(0, 1).map((text) => ({ text, kind: "person" as const, primary: true as const })),
    places: hit.place ? [hit.place] : undefined,
    publishers: hit.publisher ? [hit.publisher] : undefined,
  };
  const [proper] = hit.title.split(" : ");
  const published = [hit.edition, imprint(description)].filter(Boolean).join(" · ");
  const kind = [
    formsText(hit.forms) || labelOf("type", hit.type),
    ...hit.languages.slice(0, 2).map((code) => labelOf("language", code)),
  ];

  return (
    <li class="hit">
      <span class="hit-number" aria-hidden="true">
        {position + 1}
      </span>
      <Cover record={hit} />
      <div>
        <h2 dir="auto" lang={titleLanguage(hit.languages)}>
          <a href={href({ record: hit.id })} data-position={position}>
            <Marked text={proper || t("record.untitled")} marks={marks} />
            {proper !== hit.title && (
              <small>
                <Marked text={hit.title.slice(proper.length)} marks={marks} />
              </small>
            )}
          </a>
        </h2>
        {children || (
          <>
            {hit.scriptTitle && (
              <p dir="auto">
                <Marked text={hit.scriptTitle} marks={marks} />
              </p>
            )}
            {hit.authors.length > 0 && (
              <p dir="auto">
                <Marked text={hit.authors.join("; ")} marks={marks} />
              </p>
            )}
            {hit.parent && (
              <p class="muted">
                {t("record.within")}{" "}
                <bdi>
                  <Marked text={hit.parent} marks={marks} />
                </bdi>
              </p>
            )}
            {published && (
              <p class="muted" dir="auto">
                <Marked text={published} marks={marks} />
              </p>
            )}
          </>
        )}
        {!children && <WhyMatched hit={hit} marks={marks} />}
        <p class="hit-facts">
          <span class="badge">{kind.join(" · ")}</span>
          {hit.online && <span class="badge good">{t("codes.online.yes")}</span>}
          <Editions hit={hit} place={place} />
          <HeldAt holders={hit.libraries} around={around} isWanted={isWanted} />
        </p>
        <span class="Z3988" title={toContextObject(description)} />
      </div>
      <BasketButton record={hit} small />
    </li>
  );
}
