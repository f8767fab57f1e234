import type { ComponentType, VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { showBasketCount } from "../runtime/basket-count.ts";
import { entry } from "../runtime/history-entry.ts";
import { changed, href, isSearch, type ViewProps } from "./address.ts";
import { usePlace } from "./navigation.ts";
import { lazy } from "./parts/lazy.tsx";
import { useArrival } from "./parts/use-arrival.ts";
import { Results } from "./results/results.tsx";
import { basket } from "./saved/basket.ts";
import { useStored } from "./saved/stored.ts";
import { SearchBar } from "./search/search-bar.tsx";

const tools = () => import("./tools.ts");
const records = () => import("./records.ts");

const CommandBar = lazy("part", async () => (await tools()).CommandBar);
const RecordPage = lazy("view", async () => (await records()).RecordPage);
const WorkPage = lazy("view", async () => (await records()).WorkPage);

/** By the `view` in the address. */
const TOOLS = new Map<string | null, ComponentType<ViewProps>>([
  ["form", lazy("view", async () => (await tools()).GuidedForm)],
  ["command", lazy("view", async () => (await tools()).CommandView)],
  ["dictionary", lazy("view", async () => (await tools()).Dictionary)],
  ["browse", lazy("view", async () => (await tools()).Browse)],
  ["history", lazy("view", async () => (await tools()).HistoryView)],
  ["basket", lazy("view", async () => (await records()).BasketView)],
]);

function Front({ title }: { title: string }): null {
  useArrival(title);
  return null;
}

/** The front page's own parts leave the document while another view is shown, so that it has one title. */
const FRONT = [...document.querySelectorAll<HTMLElement>("[data-front]")].map((part) => ({
  part,
  contents: [...part.childNodes],
}));

/** The masthead and the front page's own text are plain HTML around the app. */
function useSurroundings(isFront: boolean, view: string | null): void {
  const kept = useStored(basket).records.length;
  useLayoutEffect(() => {
    const current = href({ view: view === "browse" || view === "basket" ? view : undefined });
    for (const link of document.querySelectorAll<HTMLAnchorElement>(".site-nav a")) {
      const to = link.getAttribute("href");
      if (to === current) link.setAttribute("aria-current", "true");
      else link.removeAttribute("aria-current");
    }
    showBasketCount(kept);
  }, [view, kept]);
  // Now and not in an effect: the view's own effects, which move the focus, would run first.
  document.getElementById("content")?.classList.toggle("away", !isFront);
  for (const { part, contents } of FRONT) {
    if (part.hidden === isFront) part.replaceChildren(...(isFront ? contents : []));
    part.hidden = !isFront;
  }
}

interface Props {
  /** On a group's entry page, the group's scope and name. */
  group?: { scope: string; name: string };
  early?: string;
}

export function App({ group, early }: Props): VNode {
  const place = usePlace();
  const view = place.get("view");
  const Tool = TOOLS.get(view);
  const isRecord = !Tool && Boolean(place.get("record") || place.get("work"));
  const isFront = !Tool && !isRecord && !isSearch(place);
  // A record keeps in the box the search that led to it.
  const asked = useMemo(() => {
    if (isRecord) return new URLSearchParams(entry().results?.address);
    return isFront ? changed({ in: group?.scope }) : place;
  }, [place]);
  useSurroundings(isFront, view);
  document.getElementById("app")?.classList.toggle("at-record", isRecord);

  const Whole = place.get("record") ? RecordPage : WorkPage;
  if (Tool) return <Tool place={place} />;
  return (
    <>
      {asked.has("ccl") ? <CommandBar place={asked} /> : <SearchBar place={asked} early={early} />}
      {isFront ? <Front title={group?.name ?? ""} /> : isRecord ? <Whole place={place} /> : <Results place={place} />}
    </>
  );
}
