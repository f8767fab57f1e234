import type { VNode } from "preact";

interface Tab {
  href: string;
  text: string;
  current: boolean;
}

/** Links to sibling views. With `stay`, following one leaves the focus on it. */
export function Tabs({
  label,
  tabs,
  look = "tabs",
  stay,
}: {
  label: string;
  tabs: Tab[];
  look?: "tabs" | "pills";
  stay?: boolean;
}): VNode {
  return (
    <nav aria-label={label}>
      <ul class={look}>
        {tabs.map(({ href, text, current }) => (
          <li key={text}>
            <a href={href} aria-current={current ? "page" : undefined} data-stay={stay ? "" : undefined}>
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
