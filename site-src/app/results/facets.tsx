import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { FacetName, SearchResult } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { type Place, selectionAddress, selectionOf } from "../address.ts";
import { Failure, Loading } from "../parts/failure.tsx";
import type { Members } from "../parts/labels.ts";
import { holderOptions } from "../parts/members.ts";
import { byLabel, Select } from "../parts/select.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { FacetValues } from "./facet-values.tsx";
import { YearFacet } from "./year-facet.tsx";

/** Counted with every search. */
export const COUNTED_FACETS = ["library", "group", "region", "type", "year", "language", "online"] as const;
/** Shown only where they can narrow the results. */
const MINOR_FACETS = ["group", "region", "online"];
/** Counted only when the reader opens them, because they load more. */
const ASKED_FACETS = ["author", "subject", "country"] as const;

interface Props {
  place: Place;
  members: Members;
}

/** What is inside is drawn, and so loaded, only while it is open. */
function Section({ title, open, children }: { title: string; open: boolean; children: ComponentChildren }): VNode {
  const [isOpen, setOpen] = useState(open);
  return (
    <details class="facet" open={isOpen} aria-label={title} onToggle={(event) => setOpen(event.currentTarget.open)}>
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
      onChange={(id) => preferences.update(() => (id ? { library: id } : {}))}
    />
  );
}

export function Facets({ place, members, result }: Props & { result: SearchResult }): VNode {
  return (
    <>
      {COUNTED_FACETS.map((facet) => {
        const values = result.facets[facet] ?? [];
        const narrows = place.has(facet) || values.some(({ count }) => count < result.total);
        if (values.length === 0 || (MINOR_FACETS.includes(facet) && !narrows)) return null;
        return (
          <Section key={facet} title={t(`facets.names.${facet}`)} open>
            {facet === "year" ? (
              <YearFacet place={place} years={values} />
            ) : (
              <FacetValues {...{ place, facet, values, members }} />
            )}
          </Section>
        );
      })}
      {ASKED_FACETS.map((facet) => (
        <Section key={facet} title={t(`facets.names.${facet}`)} open={place.has(facet)}>
          <AskedFacet {...{ place, members, facet }} />
        </Section>
      ))}
      {members.libraries.size > 1 && (
        <Section title={t("mine.title")} open={preferences.get().library !== undefined}>
          <MyLibrary members={members} />
        </Section>
      )}
    </>
  );
}
