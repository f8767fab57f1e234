import type { VNode } from "preact";
import type { HeadingIndex } from "../../../search/query/tree.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { href, oneOf, type Place, pick, scopeOf, type ViewProps } from "../address.ts";
import { announce } from "../parts/announce.ts";
import { Failure, Loading } from "../parts/failure.tsx";
import { ModePage } from "../parts/mode-page.tsx";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { Branches } from "./branches.tsx";
import { Headings } from "./headings.tsx";
import { ScanForm, scanNews, scanPlace } from "./scan.tsx";

const LISTS = ["author", "title", "subject", "series", "subject-tree", "dewey-tree", "dewey"] as const;
type List = (typeof LISTS)[number];

async function open(list: List, place: Place): Promise<VNode> {
  const [index, branching] = list.split("-") as [HeadingIndex, string?];
  const parent = place.get("under") ?? "";
  if (list === "dewey-tree" || (branching && parent)) {
    const tree = index === "dewey" ? "dewey" : "subject";
    const branches = await engine.branches({ tree, parent, scope: scopeOf(place.get("in")) });
    return <Branches {...{ place, tree, branches }} />;
  }
  const top = Boolean(branching);
  const result = await engine.scan({ list: { headings: index }, ...scanPlace(place), before: 2, top });
  announce(scanNews(result));
  return <Headings place={place} result={result} branching={top} />;
}

/** MOP's global lists of headings, and the two trees. */
export function Browse({ place }: ViewProps): VNode {
  const list = oneOf(LISTS, place.get("list"));
  const { value, error, pending } = useAnswer([place], () => open(list, place));
  useArrival(pending ? undefined : `${t("modes.browse")}: ${t(`browse.lists.${list}`)}`);
  const tabs = LISTS.map((each) => ({
    href: href({
      view: "browse",
      list: each,
      ...pick(place, each.startsWith("dewey") || list === "dewey" ? ["in"] : ["in", "from"]),
    }),
    text: t(`browse.lists.${each}`),
    current: each === list,
  }));
  return (
    <ModePage mode="browse" busy={pending}>
      <Tabs label={t("browse.label")} tabs={tabs} look="pills" stay />
      <ScanForm place={place} label={list === "dewey-tree" ? undefined : t("browse.from")} />
      {error ? <Failure error={error} /> : (value ?? <Loading />)}
    </ModePage>
  );
}
