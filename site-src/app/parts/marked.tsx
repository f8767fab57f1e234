import type { VNode } from "preact";
import { highlight } from "../../../search/highlight.ts";

/** Catalogue text, with the words that were searched for marked. */
export function Marked({ text, marks }: { text: string; marks?: string[] }): VNode {
  const pieces = marks?.length ? highlight(text, marks) : [{ text, marked: false }];
  return <>{pieces.map((piece) => (piece.marked ? <mark>{piece.text}</mark> : piece.text))}</>;
}
