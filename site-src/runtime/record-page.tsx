import { render } from "preact-render-to-string";
import type { Library } from "../../model/directory/library.ts";
import type { PageSettings } from "../../model/site-layout.ts";
import type { Messages } from "../../model/translate.ts";
import type { UnionRecord } from "../../model/union-record.ts";
import { RecordView } from "../app/record/record-view.tsx";
import { setText } from "../i18n/text.ts";
import { setPageSettings } from "./site.ts";

/** Runs in the build, not in a browser: it gives the HTML of a static record page. */
export function createRenderer(
  language: string,
  messages: Messages,
  published: Library[],
): (record: UnionRecord, settings: PageSettings) => string {
  setText(language, messages);
  const libraries = new Map(published.map((library) => [library.id, library]));
  return (record, settings) => {
    setPageSettings(settings);
    return render(<RecordView record={record} libraries={libraries} />);
  };
}
