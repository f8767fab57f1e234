import type { VNode } from "preact";
import type { Hit } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { Marked } from "../parts/marked.tsx";

/** Where the record has the words that the hit does not show. */
export function WhyMatched({ hit: { matched }, marks }: { hit: Hit; marks: string[] }): VNode | null {
  if (!matched) return null;
  return (
    <p class="muted why-matched">
      {t(`matched.${matched.kind}`)}{" "}
      <bdi>
        <Marked text={"text" in matched ? matched.text : matched.words.join(", ")} marks={marks} />
      </bdi>
    </p>
  );
}
