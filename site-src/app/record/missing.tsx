import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { checkBuild } from "../../runtime/build.ts";
import { pageUrl } from "../../runtime/site.ts";
import { Loading } from "../parts/failure.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";

/** In place of a record that this build does not have. Only a current build can say that there is no such record. */
export function Missing({ status }: { status: "withdrawn" | "unknown" }): VNode {
  const { value: standing } = useAnswer([status], async () => (status === "unknown" ? checkBuild(true) : "current"));
  const key = `record.${standing === "current" ? status : "newer"}`;
  useArrival(standing && t(`${key}.title`));
  if (!standing) return <Loading />;
  return (
    <div class="prose">
      <h1 tabIndex={-1}>{t(`${key}.title`)}</h1>
      <p>{t(`${key}.text`)}</p>
      {standing !== "current" && (
        <a class="button" href={pageUrl("offline/")}>
          {t("offline.manage")}
        </a>
      )}
    </div>
  );
}
