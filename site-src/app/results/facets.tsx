import type { ComponentChildren, VNode } from "preact";
import type { FacetName, SearchResult } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { type Place, selectionAddress, selectionOf } from "../address.ts";
import { useRemembered } from "../navigation.ts";
import { Failure, Loading } from "../parts/failure.tsx";
import type { Members } from "../parts/labels.ts";
import { holderOptions } from "../parts/members.ts";
import { byLabel, Select } from "../parts/select.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { FacetValues } from "./facet-values.tsx";
import { YearFacet } from "./year-facet.tsx";

/** What describes the book comes before the libraries, which may be hundreds. */
const ORDER: FacetName[] = [
  "type",
  "year",
  "language",
  "author",
  "subject",
  "online",
  "library",
  "group",
  "region",
  "country",
];
/** Counted only when the reader opens them, because they load more. */
const ASKED_FACETS = ["author", "subject", "country"];
/** Counted with every search. */
export const COUNTED_FACETS = ORDER.filter((facet) => !ASKED_FACETS.includes(facet));
/** Shown only where they can narrow the results. */
const MINOR_FACETS = ["group", "region", "online"];

interface Props {
  place: Place;
  members: Members;
}

/** What is inside is drawn, and so loaded, only while it is open. */
function Section({
  name,
  title,
  open,
  children,
}: {
  name: string;
  title: string;
  open: boolean;
  children: ComponentChildren;
}): VNode {
  const [isOpen, setOpen] = useRemembered(`facet ${name}`, open);
  return (
    <details
      class="facet"
      open={isOpen}
      aria-label={title}
      onToggle={({ currentTarget }) => currentTarget.open !== isOpen && setOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

function AskedFacet({ place, members, facet }: Props & { facet: FacetName }): VNode {
  const { value, error } = useAnswer([selectionAddress(place)], () => engine.facets(selectionOf(place), [facet]));
  if (error) return <Failure error={error} />;
  const values = value?.[facet] ?? [];
  if (values.length === 0) return value ? <p class="hint">{t("facets.none")}</p> : <Loading />;
  return <FacetValues {...{ place, facet, values, members }} />;
}

function MyLibrary({ members }: { members: Members }): VNode {
  const { library = "" } = useStored(preferences);
  const options = holderOptions(members).sort(byLabel);
  return (
    <Select
      label={t("mine.label")}
      value={library}
      options={[["", t("mine.none")], ...options]}
      onChange={(id) => preferences.update((before) => ({ ...before, library: id || undefined }))}
    />
  );
}

export function Facets({ place, members, result }: Props & { result: SearchResult }): VNode {
  return (
    <>
      {ORDER.map((facet) => {
        const isAsked = ASKED_FACETS.includes(facet);
        const values = result.facets[facet] ?? [];
        const narrows = place.has(facet) || values.some(({ count }) => count < result.records);
        if (!isAsked && (values.length === 0 || (MINOR_FACETS.includes(facet) && !narrows))) return null;
        return (
          <Section key={facet} name={facet} title={t(`facets.names.${facet}`)} open={!isAsked || place.has(facet)}>
            {isAsked ? (
              <AskedFacet {...{ place, members, facet }} />
            ) : facet === "year" ? (
              <YearFacet place={place} years={values} />
            ) : (
              <FacetValues {...{ place, facet, values, members }} />
            )}
          </Section>
        );
      })}
      {members.libraries.size > 1 && (
        <Section name="mine" title={t("mine.title")} open={preferences.get().library !== undefined}>
          <MyLibrary members={members} />
        </Section>
      )}
    </>
  );
}
