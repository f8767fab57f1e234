import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { href, type ViewProps } from "../address.ts";
import { go } from "../navigation.ts";
import { Failure, queryProblem } from "../parts/failure.tsx";
import { Advice, PATIENCE } from "../results/advice.tsx";
import { searchHistory } from "../saved/history.ts";
import { ScopeSelect } from "../search/scope-select.tsx";
import { runCommand } from "./run.ts";

/** Earlier commands, the latest first, for the up and down arrows. */
function earlierCommands(): string[] {
  const commands = searchHistory
    .get()
    .sets.flatMap(({ typed, address }) => typed ?? new URLSearchParams(address).get("ccl") ?? []);
  return [...new Set(commands.reverse())];
}

export function CommandBar({ place }: ViewProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [scope, setScope] = useState("");
  const [failure, setFailure] = useState<{ error: unknown; command: string; count: number }>();

  useLayoutEffect(() => {
    setText(place.get("ccl") ?? "");
    setScope(place.get("in") ?? "");
    setFailure(undefined);
  }, [place]);

  async function onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    try {
      go(await runCommand(text, scope || undefined), { stay: true });
    } catch (error) {
      setFailure({ error, command: text, count: (failure?.count ?? 0) + 1 });
      const problem = queryProblem(error);
      input.current?.focus();
      if (problem && "at" in problem) input.current?.setSelectionRange(problem.at, problem.at + problem.length);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const commands = earlierCommands();
    setText(commands[commands.indexOf(text) + step] ?? text);
  }

  return (
    <search class="search">
      <form onSubmit={onSubmit}>
        <div class="search-box">
          <input
            ref={input}
            class="command-text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            enterKeyHint="search"
            aria-label={t("command.label")}
            aria-invalid={failure?.command === text}
            placeholder={t("command.placeholder")}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
          <button type="submit" class="primary">
            {t("command.run")}
          </button>
        </div>
        <div class="search-options">
          <ScopeSelect layout="bare" value={scope} onChange={setScope} />
          {!place.has("view") && <a href={href({ view: "command" })}>{t("command.sets")}</a>}
          {!place.has("view") && <a href={href({})}>{t("modes.box")}</a>}
        </div>
      </form>
      {failure && <Failure key={failure.count} error={failure.error} command={failure.command} />}
      {failure && failure.count >= PATIENCE && <Advice />}
    </search>
  );
}
