import PQueue from "p-queue";
import { membersOfGroup } from "../model/config/group.ts";
import type { Member } from "../model/config/member.ts";
import type { OpacSection } from "../model/config/opac.ts";
import type { Config } from "../model/config/schema.ts";
import { categoryNamed } from "../model/directory/categories.ts";
import { type Criteria, meets, placesCovered } from "../model/directory/choice.ts";
import { byPriority, isActive, type Material, sectionsOf } from "../model/directory/interfaces.ts";
import { UsageError } from "../model/errors.ts";
import { nearest } from "../model/nearest.ts";
import type { Answer } from "../model/opac/answer.ts";
import type { Protocol } from "../model/opac/model.ts";
import { inLinkOrder, protocolOf } from "../model/opac/opac.ts";
import type { OpacQuery } from "../model/opac/query.ts";
import type { Project } from "../model/project.ts";
import { memberNamed } from "../project/directory/link.ts";
import { ask, canAnswer, type Question, questionFor } from "./ask.ts";
import { createFetchPage, type FetchPage } from "./fetch-page.ts";

export interface LiveOptions extends Criteria {
  members?: readonly string[];
  groups?: readonly string[];
  material?: Material;
  /** Seconds, in place of each interface's own time-out. */
  timeout?: number;
  onResult?(result: LiveResult): void;
}

/** The answer of one section of one catalogue. `not-asked` has at most a link to offer. */
export interface LiveResult extends Omit<Answer, "outcome">, Partial<Question> {
  member: string;
  name: string;
  section?: string;
  protocol: Protocol;
  outcome: Answer["outcome"] | "not-asked";
  milliseconds: number;
}

/** Well under the 1,024 open files that most systems allow. A target's time runs only once it is asked. */
const MOST_AT_ONCE = 512;

/** Sends one query to the chosen catalogues in parallel. The results are in the directory's order. */
export function searchLive(project: Project, query: OpacQuery, options: LiveOptions = {}): Promise<LiveResult[]> {
  const { material, timeout, onResult } = options;
  const fetchPage = createFetchPage(project);
  const jobs = chosenMembers(project.config, options).flatMap((member) =>
    sectionsOf(member)
      .filter(({ materials, interfaces }) => interfaces.some(isActive) && (!material || materials.includes(material)))
      .map((section) => async () => {
        const started = performance.now();
        const answer = await askSection(section, query, fetchPage, timeout);
        const milliseconds = Math.round(performance.now() - started);
        const result = { member: member.id, name: member.name, section: section.name, ...answer, milliseconds };
        onResult?.(result);
        return result;
      }),
  );
  if (jobs.length === 0) {
    throw new UsageError('None of these libraries has an active interface. Give one an "opac", or choose others.');
  }
  return new PQueue({ concurrency: MOST_AT_ONCE }).addAll(jobs);
}

/** The best interface that can answer is asked. If it fails before its time is up, the next one is. */
async function askSection(
  section: OpacSection,
  query: OpacQuery,
  fetchPage: FetchPage,
  timeout?: number,
): Promise<Omit<LiveResult, "member" | "name" | "milliseconds">> {
  const interfaces = section.interfaces.filter(isActive).sort(byPriority);
  let result: Awaited<ReturnType<typeof askSection>> | undefined;
  for (const settings of interfaces.filter(canAnswer)) {
    const question = questionFor(settings, query);
    if (!question) continue;
    result = { protocol: protocolOf(settings), ...(await ask(settings, query, fetchPage, timeout)), ...question };
    if (result.outcome !== "unreachable" && result.outcome !== "error") break;
  }
  if (result) return result;
  const linked = inLinkOrder(interfaces).find((settings) => questionFor(settings, query));
  const message = linked ? 'it has no "hits" pattern' : "it can search none of these fields";
  const protocol = protocolOf(linked ?? interfaces[0]);
  return { protocol, outcome: "not-asked", message, ...(linked && questionFor(linked, query)) };
}

function chosenMembers(config: Config, { members = [], groups = [], ...options }: LiveOptions): Member[] {
  const groupIds = config.groups.map(({ id }) => id);
  const named = new Set(members.map((name) => memberNamed(config, name).id));
  for (const id of groups) {
    if (!groupIds.includes(id)) throw unknown("group", id, groupIds);
    for (const member of membersOfGroup(config.groups, id)) named.add(member);
  }
  const criteria = { ...options, categories: options.categories?.map((name) => categoryNamed(name) ?? name) };
  const placed = config.members.map((member) => ({ member, ...placesCovered(member), categories: member.categories }));
  const kinds = { regions: "region", provinces: "province", cities: "city", categories: "category" } as const;
  for (const key of Object.keys(kinds) as (keyof typeof kinds)[]) {
    const stray = criteria[key]?.find((value) => !placed.some((each) => meets(each, { [key]: [value] })));
    if (stray !== undefined)
      throw unknown(
        kinds[key],
        stray,
        placed.flatMap((each) => each[key]),
      );
  }
  const isNamed = ({ id }: Member) => members.length + groups.length === 0 || named.has(id);
  return placed.filter((each) => isNamed(each.member) && meets(each, criteria)).map(({ member }) => member);
}

function unknown(kind: string, name: string, known: string[]): UsageError {
  const near = nearest(name, known);
  return new UsageError(
    `The directory has no ${kind} "${name}". ${near ? `The nearest is "${near}".` : "Leave it out."}`,
  );
}
