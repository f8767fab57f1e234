import { useEffect, useState } from "preact/hooks";
import type { Suggestion } from "../../../search/api.ts";
import { engine } from "../../runtime/engine.ts";
import { scopeOf } from "../address.ts";
import type { Index } from "./box-index.ts";

/** Long enough that a word typed without a pause loads no file for each of its letters. */
const PAUSE_MS = 180;
const SHORTEST = 2;

/** Completions of `text`. There are none while it is `undefined`. */
export function useSuggestions(text: string | undefined, index: Index, scope: string): Suggestion[] {
  const [found, setFound] = useState<Suggestion[]>([]);
  const active = text !== undefined && text.trim().length >= SHORTEST;
  useEffect(() => {
    if (!active) return setFound([]);
    let wanted = true;
    const timer = setTimeout(async () => {
      // Suggestions are a courtesy. If they fail, the search itself will say why.
      const all = await engine.suggest(text, scopeOf(scope)).catch(() => []);
      if (wanted) setFound(all.filter(({ kind }) => index === "all" || kind === index));
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [active, text, index, scope]);
  return active ? found : [];
}
