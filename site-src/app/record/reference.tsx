import type { VNode } from "preact";
import type { Description } from "../../../model/record/document.ts";
import { toReference } from "../../../records/citations/reference.ts";

export function ReferenceText({ record }: { record: Description }): VNode {
  const { before, title, after } = toReference(record);
  return (
    <>
      {before} <cite>{title}</cite> {after}
    </>
  );
}
