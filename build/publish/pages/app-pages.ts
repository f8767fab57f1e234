import { membersOfGroup } from "../../../model/config/group.ts";
import { LIMITS } from "../../../search/limits.ts";
import { SEMANTICS } from "../../../search/query/semantics.ts";
import type { Page, SectionContext } from "../section.ts";

/** More libraries than this are left to the facets and the directory, and not listed beside the box. */
const LIBRARIES_AS_SCOPES = 40;
const LIBRARIES_ON_FRONT = 12;
const TYPES_ON_FRONT = 6;

interface Holder {
  id: string;
  name: string;
  city?: string;
  region?: string;
  records: number;
}

/** The libraries that hold anything, the largest first. */
function holdersOf({ project, holdings }: SectionContext): Holder[] {
  return project.config.members
    .map(({ id, name, city, region }) => ({ id, name, city, region, records: holdings.get(id) ?? 0 }))
    .filter(({ records }) => records > 0)
    .sort((a, b) => b.records - a.records);
}

function survey({ union }: SectionContext): { types: { type: string; count: number }[]; languages: number } {
  const types = new Map<string, number>();
  const languages = new Set<string>();
  for (let n = 0; n < union.size; n++) {
    const { type, language } = union.summary(n);
    types.set(type, (types.get(type) ?? 0) + 1);
    if (language) languages.add(language);
  }
  return {
    types: [...types]
      .map(([type, count]) => ({ type, count }))
      .sort((a, b) => b.count - a.count)
      .slice(0, TYPES_ON_FRONT),
    languages: languages.size,
  };
}

/** The semantics table as the help page shows it. */
const indexRows = (): object[] =>
  SEMANTICS.map(({ target, ccl, box }) => {
    const [kind, index] = Object.entries(target)[0];
    const sign = kind === "headings" ? "=" : ":";
    return { kind, index: kind === "year" ? kind : index, ccl, box: box.map((prefix) => prefix + sign) };
  });

/** The front page, which runs the app, an entry page for each group that wants one, and the help. */
export function appSection(context: SectionContext): Page[] {
  const { site, groups } = context.project.config;
  const holders = holdersOf(context);
  const regions = [...new Set(holders.flatMap(({ region }) => region ?? []))];
  const scopes = JSON.stringify({
    group: groups.map(({ id, name }) => [id, name]),
    region: regions.length > 1 ? regions.map((region) => [region, region]) : [],
    library:
      holders.length > 1 && holders.length <= LIBRARIES_AS_SCOPES ? holders.map(({ id, name }) => [id, name]) : [],
  });
  const app = { script: "app", searches: true };

  const groupPages = groups
    .filter(({ page }) => page)
    .map((group): Page => {
      const ids = new Set(membersOfGroup(groups, group.id));
      const libraries = context.project.config.members
        .filter(({ id }) => ids.has(id))
        .map(({ id, name, city }) => ({ id, name, city, records: context.holdings.get(id) ?? 0 }));
      return {
        ...app,
        path: `groups/${group.id}/`,
        template: "group.njk",
        title: { text: group.name },
        description: group.description,
        data: { scopes, group, libraries, groups: groups.filter(({ id }) => group.members.includes(id)) },
      };
    });

  const front = {
    ...survey(context),
    scopes,
    groups,
    records: context.union.size,
    holders: holders.length,
    libraries: holders.slice(0, LIBRARIES_ON_FRONT),
  };
  return [
    { ...app, path: "", template: "front.njk", title: { text: site.title }, data: { front } },
    {
      path: "help/",
      template: "help.njk",
      title: { key: "layout.help" },
      data: { limits: LIMITS, indexes: indexRows() },
    },
    ...groupPages,
  ];
}
