import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Library, libraryPath } from "../../model/directory/library.ts";
import { useAnswer } from "../app/parts/use-answer.ts";
import { t } from "../i18n/text.ts";
import { pageUrl } from "../runtime/site.ts";

const STEP = 9;

/** Finds a library by name or place as the reader types. The index loads with the first letter. */
export function Finder(): VNode {
  const [text, setText] = useState(() => new URLSearchParams(location.search).get("find") ?? "");
  const [shown, setShown] = useState(STEP);
  const { value, error } = useAnswer([text], async () =>
    text.trim() ? (await import("./find.ts")).findLibraries(text.slice(0, 200)) : undefined,
  );

  function type(typed: string): void {
    setText(typed);
    setShown(STEP);
    try {
      history.replaceState(null, "", typed ? `?${new URLSearchParams({ find: typed })}` : location.pathname);
    } catch {
      // Some browsers refuse to change the address of a file on disk.
    }
  }

  const found = value?.found ?? [];
  const outcome = found.length === 0 ? "none" : value?.isGuess ? "near" : "found";
  return (
    <search>
      <label class="field">
        <span>{t("directory.finder.label")}</span>
        <input
          type="search"
          value={text}
          placeholder={t("directory.finder.placeholder")}
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      <p class="hint" role="status">
        {error ? t("directory.finder.unavailable") : value && t(`directory.finder.${outcome}`, { count: found.length })}
      </p>
      <ul class="library-list">
        {found.slice(0, shown).map((library) => (
          <Found key={library.id} library={library} />
        ))}
      </ul>
      {found.length > shown && (
        <button type="button" class="compact" onClick={() => setShown(shown + 3 * STEP)}>
          {t("directory.more")}
        </button>
      )}
    </search>
  );
}

function Found({ library: { id, name, city, province, region } }: { library: Library }): VNode {
  return (
    <li>
      <a href={pageUrl(libraryPath(id))} dir="auto">
        {name}
      </a>
      <span class="hint">{[...new Set([city, province, region])].filter(Boolean).join(", ")}</span>
    </li>
  );
}
