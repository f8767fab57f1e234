import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./icon.tsx";

interface Props {
  url: string;
  class?: string;
  children: ComponentChildren;
}

/** A link out of the site. The address came from a catalogue, so only the web's own schemes make a link. */
export function AwayLink({ url, children, class: look }: Props): VNode {
  if (!/^(https?|ftp):\/\//i.test(url)) return <span>{children}</span>;
  return (
    <a class={look} href={url} rel="external noreferrer">
      {children}
      <Icon name="away" />
    </a>
  );
}
