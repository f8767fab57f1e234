import type { ComponentChildren, VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { Tabs } from "./tabs.tsx";
import { Tips } from "./tips.tsx";

const MODES = ["box", "form", "command", "browse", "dictionary", "history"] as const;

interface Props {
  mode: (typeof MODES)[number];
  children: ComponentChildren;
  aside?: ComponentChildren;
  busy?: boolean;
}

/** The frame of each way to search: tabs to the others, its title, and its help at the side. */
export function ModePage({ mode, children, aside, busy }: Props): VNode {
  const tabs = MODES.map((each) => ({
    href: href({ view: each === "box" ? undefined : each }),
    text: t(`modes.${each}`),
    current: each === mode,
  }));
  return (
    <>
      <Tabs label={t("modes.label")} tabs={tabs} />
      <div class="with-aside" aria-busy={busy}>
        <div>
          <h1 tabIndex={-1}>{t(`modes.${mode}`)}</h1>
          {children}
        </div>
        <div>
          <Tips topic={mode} />
          {aside}
        </div>
      </div>
    </>
  );
}
