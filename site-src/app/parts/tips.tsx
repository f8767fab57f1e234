import type { VNode } from "preact";
import { t, texts } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";

interface Tip {
  example?: string;
  text: string;
}

/** Help for the view at hand. Each topic is also a section of the help page. */
export function Tips({ topic }: { topic: string }): VNode {
  return (
    <section class="tips screen-only" aria-labelledby="tips">
      <h2 id="tips" class="eyebrow">
        {t("tips.title")}
      </h2>
      <ul>
        {texts<Tip[]>(`tips.${topic}`).map(({ example, text }) => (
          <li key={text}>
            {example && <code>{example}</code>} {text}
          </li>
        ))}
      </ul>
      <p>
        <a href={pageUrl(`help/#${topic}`)}>{t("tips.more")}</a>
      </p>
    </section>
  );
}
