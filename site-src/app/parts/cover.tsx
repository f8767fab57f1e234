import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { tenDigits } from "../../../model/record/identifiers.ts";
import { coverListOf } from "../../../model/site/layout.ts";
import { loadJson } from "../../runtime/load.ts";
import { fileUrl, pageSettings } from "../../runtime/site.ts";
import { useAnswer } from "./use-answer.ts";

interface Covered {
  id: string;
  isbn?: string[];
  firstIsbn?: string;
  cover?: string;
}

const lists = new Map<string, Promise<Record<string, string>>>();

async function ownCover(id: string, paths: string[]): Promise<string | undefined> {
  const path = paths[coverListOf(id, paths.length)];
  if (path && !lists.has(path))
    lists.set(
      path,
      loadJson<Record<string, string>>(path).catch(() => ({})),
    );
  return (await lists.get(path))?.[id];
}

/** The covers on other servers that the owner allows, the record's own first. */
function remoteCovers({ isbn: isbns, firstIsbn, cover }: Covered): string[] {
  const { records, provider } = pageSettings().covers ?? {};
  const isbn = firstIsbn ?? isbns?.[0];
  const isbn10 = isbn && tenDigits(isbn);
  const isFilled = provider && isbn && (isbn10 || !provider.includes("{isbn10}"));
  return [
    ...(records && cover && /^https?:\/\//i.test(cover) ? [cover] : []),
    ...(isFilled ? [provider.replaceAll("{isbn}", isbn).replaceAll("{isbn10}", isbn10 ?? "")] : []),
  ];
}

/**
 * The first of a record's covers that loads. Where the site has covers, every record gets a box of one size, so that a
 * list keeps its shape. `own` is the cover from the owner's folder, on a static page, where nothing can be looked up.
 */
export function Cover({ record, own }: { record: Covered; own?: string | false }): VNode | null {
  const { covers } = pageSettings();
  const [failed, setFailed] = useState<string[]>([]);
  const { value = own, pending } = useAnswer([record.id], async () => covers && ownCover(record.id, covers.lists));
  if (!covers) return null;
  const candidates = pending && own === undefined ? [] : [...(value ? [fileUrl(value)] : []), ...remoteCovers(record)];
  const src = candidates.find((each) => !failed.includes(each));
  const fail = (): void => setFailed([...failed, src ?? ""]);
  return (
    <span class={src ? "cover" : "cover none"}>
      {src && (
        <img
          key={src}
          alt=""
          loading="lazy"
          referrerpolicy="no-referrer"
          src={src}
          onError={fail}
          // Some providers answer with one pixel when they have no cover.
          onLoad={({ currentTarget }) => currentTarget.naturalWidth < 2 && fail()}
        />
      )}
    </span>
  );
}
