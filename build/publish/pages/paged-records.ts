import type { SectionContext } from "../section.ts";

/**
 * The numbers of the union records that get a static page, in rising order. Over `site.recordPages` they are those that
 * came first, so that a page which search engines know is not lost to a newer record's.
 */
export function pagedRecords({ project, union, corpus, reporter }: SectionContext): number[] {
  const most = project.config.site.recordPages;
  const numbers = Array.from({ length: union.size }, (_, n) => n);
  if (union.size <= most) return numbers;
  const came = numbers.map((n) =>
    Math.min(...Array.from(union.documents(n), (each) => Date.parse(corpus.firstSeen(each)))),
  );
  const last = Float64Array.from(came).sort()[most - 1];
  const tied = numbers.filter((n) => came[n] === last).map((n) => ({ n, id: union.id(n) }));
  tied.sort((a, b) => (a.id < b.id ? -1 : 1));
  const [kept, all] = [most, union.size].map((count) => count.toLocaleString("en"));
  reporter.warn(
    `${kept} of the ${all} records have a page for web search engines: those that came first. For more, raise site.recordPages.`,
  );
  return [...numbers.filter((n) => came[n] < last), ...tied.map(({ n }) => n)].slice(0, most).sort((a, b) => a - b);
}
