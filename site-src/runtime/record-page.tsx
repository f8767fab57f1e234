import { render } from "preact-render-to-string";
import type { Library } from "../../model/directory/library.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { type PageSettings, recordPage } from "../../model/site/layout.ts";
import type { Messages } from "../../model/site/translate.ts";
import { RecordView } from "../app/record/record-view.tsx";
import { setText } from "../i18n/text.ts";
import { toLinkedData } from "./schema-org.ts";
import { setPageSettings } from "./site.ts";

/** Filled in when the build compiles this file, so that it need not be sent with every batch. */
declare const SITE: { language: string; messages: Messages; libraries: Library[]; url?: string };

setText(SITE.language, SITE.messages);
const libraries = new Map(SITE.libraries.map((library) => [library.id, library]));
const libraryName = (id: string): string => libraries.get(id)?.name ?? id;

/** Runs in the build, not in a browser: it gives the parts of a static record page. */
export function renderRecord(
  record: UnionRecord,
  settings: PageSettings,
  cover?: string,
): { body: string; linkedData: string } {
  setPageSettings(settings);
  return {
    body: render(<RecordView record={record} libraries={libraries} cover={cover ?? false} />),
    linkedData: toLinkedData(record, libraryName, SITE.url && SITE.url + recordPage(record.id)),
  };
}
