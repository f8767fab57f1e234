import type { VNode } from "preact";
import type { Problem } from "../../../search/errors.ts";
import { t } from "../../i18n/text.ts";
import { isPortable, pageUrl } from "../../runtime/site.ts";
import { useArrival } from "./use-arrival.ts";

const ABOUT_FILES = ["file-unavailable", "file-damaged", "other-version"];

/** What is wrong with the query, if it is the query that is wrong. */
export function queryProblem(error: unknown): Problem | undefined {
  const { problem } = error as { problem?: Problem };
  return problem && !ABOUT_FILES.includes(problem.code) ? problem : undefined;
}

export function Failure({ error, command }: { error: unknown; command?: string | null }): VNode {
  const problem = queryProblem(error);
  if (!problem) {
    return (
      <div class="notice bad" role="alert">
        <p>{t(isPortable() ? "problem.incomplete" : navigator.onLine ? "problem.unavailable" : "problem.offline")}</p>
        {/* The address holds the whole state, and a browser does not ask twice for a script that failed. */}
        <p class="actions">
          <button type="button" onClick={() => location.reload()}>
            {t("problem.retry")}
          </button>
          {!isPortable() && <a href={pageUrl("offline/")}>{t("offline.keep")}</a>}
        </p>
      </div>
    );
  }
  return (
    <div class="notice bad" role="alert">
      <p>
        {"at" in problem && `${t("problem.at", { position: problem.at + 1 })} `}
        {t(`problem.${problem.code}`, problem)}
      </p>
      {command && "at" in problem && (
        <p class="command-text">
          {command.slice(0, problem.at)}
          <mark class="fault">{command.slice(problem.at, problem.at + problem.length) || " "}</mark>
          {command.slice(problem.at + problem.length)}
        </p>
      )}
    </div>
  );
}

export const Loading = (): VNode => <p class="loading">{t("app.loading")}</p>;

/** In place of a whole view that has failed, or is still on its way. */
export function Waiting({ error, command }: { error?: unknown; command?: string | null }): VNode {
  const title = error ? t(queryProblem(error) ? "problem.query" : "problem.data") : undefined;
  useArrival(title);
  if (!error) return <Loading />;
  return (
    <div class="prose">
      <h1 tabIndex={-1}>{title}</h1>
      <Failure error={error} command={command} />
    </div>
  );
}
