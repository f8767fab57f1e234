import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { availabilityRequest, readAvailability, type ShelfItem } from "../../../model/directory/availability.ts";
import type { Library } from "../../../model/directory/library.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import type { Libraries } from "./distance.ts";
import type { Holder } from "./holders.ts";

export type ShelfStatus = "asking" | "failed" | { items: ShelfItem[]; at: number };

const TIMEOUT_MS = 15_000;
/** One reply serves all the branches of a shared system, and a reader who steps back to the record. */
const REUSED_MS = 60_000;

const replies = new Map<string, { at: number; text: Promise<string> }>();

/** Without cookies or the page's address. */
function ask(url: string): { at: number; text: Promise<string> } {
  const known = replies.get(url);
  if (known && Date.now() - known.at < REUSED_MS) return known;
  const options = { credentials: "omit", referrerPolicy: "no-referrer", cache: "no-store" } as const;
  const text = fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) }).then((response) =>
    response.ok ? response.text() : Promise.reject(new Error(`HTTP ${response.status}`)),
  );
  const reply = { at: Date.now(), text };
  replies.set(url, reply);
  return reply;
}

const hasCode = ({ id, isil, codes = [] }: Library, code = ""): boolean =>
  [id, isil, ...codes].some((each) => each?.toLowerCase() === code.toLowerCase());

/** What the holder's system says of its copies. It is asked only once `element` has come into sight. */
export function useShelfStatus(
  element: RefObject<Element | null>,
  record: UnionRecord,
  { library, copies }: Holder,
  libraries: Libraries,
): ShelfStatus | undefined {
  const [status, setStatus] = useState<ShelfStatus>();
  useEffect(() => {
    setStatus(undefined);
    const questions = [...new Set(copies.map(({ source = 0 }) => record.sources[source]))].flatMap((source) => {
      const service = libraries.get(source.member)?.availability;
      const url = service && availabilityRequest(service, source);
      return service && url ? [{ service, url, member: source.member }] : [];
    });
    if (questions.length === 0 || !element.current) return;

    // In a shared system, a copy that no other library of the directory claims is that of the member who runs it.
    const isHere = ({ branch }: ShelfItem, member: string): boolean =>
      hasCode(library, branch) ||
      (library.id === member && ![...libraries.values()].some((other) => hasCode(other, branch)));
    async function answer(): Promise<ShelfStatus> {
      const asked = questions.map((question) => ({ ...question, ...ask(question.url) }));
      const lists = asked.map(async ({ service, member, text }) =>
        readAvailability(service, await text).filter((item) => isHere(item, member)),
      );
      const items = (await Promise.all(lists)).flat();
      return items.length > 0 ? { items, at: asked[0].at } : "failed";
    }

    let wanted = true;
    const sight = new IntersectionObserver(async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sight.disconnect();
      setStatus("asking");
      const found = await answer().catch(() => "failed" as const);
      if (wanted) setStatus(found);
    });
    sight.observe(element.current);
    return () => {
      wanted = false;
      sight.disconnect();
    };
  }, [record.id, library.id]);
  return status;
}
