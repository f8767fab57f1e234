// The page that checks a list against the catalogue. The list never leaves the device.
import { render, type VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ListEntry } from "../../model/list-entry.ts";
import { csvLine } from "../../records/citations/csv.ts";
import { marcEntries } from "../../records/lists/marc-list.ts";
import { textEntries } from "../../records/lists/text-list.ts";
import { compareList, RESULTS } from "../../search/compare/compare.ts";
import { cellsOf, ROW_HEADER, type Row, rowOf } from "../../search/compare/row.ts";
import { Failure } from "../app/parts/failure.tsx";
import { compareText, type Members } from "../app/parts/labels.ts";
import { holderOptions, loadMembers } from "../app/parts/members.ts";
import { saveFile } from "../app/parts/save-file.ts";
import { formatNumber } from "../i18n/text.ts";
import { engine } from "../runtime/engine.ts";
import { place, say } from "./place.ts";
import { Rows } from "./rows.tsx";
import { workbookText } from "./workbook.ts";

/** Nothing, for a file that is neither text, MARC nor a workbook. */
async function entriesOf(bytes: ArrayBuffer): Promise<ListEntry[] | undefined> {
  const [first, second, third] = new Uint8Array(bytes);
  if (String.fromCharCode(first, second, third) === "PK\x03") {
    const sheet = await workbookText(bytes);
    return sheet === undefined ? undefined : textEntries(sheet);
  }
  const utf8 = new TextDecoder(first === 0xff && second === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  if (utf8.includes("\0")) return undefined;
  const isLatin = utf8.includes("\ufffd") && !utf8.includes("\x1e");
  // In MARC-8 and ISO 5426 an accent is a byte of its own, which the letter can do without.
  const text = isLatin ? new TextDecoder("windows-1252").decode(bytes) : utf8.replaceAll("\ufffd", "");
  return (
    marcEntries(text) ??
    (/^\s*(<[?!a-z]|\[\s*\{|\{|TY {2}- |@\w+\s*\{|%PDF)/i.test(text) ? undefined : textEntries(text))
  );
}

function Compare(): VNode {
  const [members, setMembers] = useState<Members>();
  const [library, setLibrary] = useState(new URLSearchParams(location.search).get("library") ?? "");
  const [state, setState] = useState<{ rows: Row[]; total: number; refusal?: string; error?: unknown }>();
  const entries = useRef<ListEntry[] | undefined>(undefined);
  const run = useRef(0);
  const fail = (error: unknown): void => setState({ rows: [], total: 0, error });
  useEffect(() => void loadMembers().then(setMembers, fail), []);

  async function check(list: ListEntry[] | undefined, chosen = library): Promise<void> {
    const own = ++run.current;
    entries.current = list;
    const rows: Row[] = [];
    setState({ rows, total: list?.length ?? 0, refusal: !list ? "notText" : list.length === 0 ? "empty" : undefined });
    for await (const batch of compareList(engine, list ?? [])) {
      if (own !== run.current) return;
      rows.push(...batch.map((each) => rowOf(each, chosen || undefined)));
      setState({ rows, total: list?.length ?? 0 });
    }
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget as HTMLFormElement).get("list"));
    check(marcEntries(text) ?? textEntries(text)).catch(fail);
  }

  function choose(id: string): void {
    setLibrary(id);
    if (entries.current) check(entries.current, id).catch(fail);
  }

  const { rows = [], total = 0, refusal, error } = state ?? {};
  const isDone = total > 0 && rows.length === total;
  const counts = RESULTS.map(
    (result) => `${say(`results.${result}`)}: ${formatNumber(rows.filter((row) => row.result === result).length)}`,
  );
  const download = (): void =>
    saveFile("checked.csv", "text/csv", ["\ufeff", csvLine(ROW_HEADER), ...rows.map(cellsOf).map(csvLine)]);
  return (
    <>
      <form class="compare" onSubmit={submit}>
        <label>
          {say("library")}
          <select value={library} onChange={({ currentTarget }) => choose(currentTarget.value)}>
            <option value="">{say("noLibrary")}</option>
            {(members ? holderOptions(members) : [])
              .sort((a, b) => compareText(a[1], b[1]))
              .map(([id, name]) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
          </select>
        </label>
        <label>
          {say("paste")}
          <textarea name="list" rows={7} spellcheck={false} dir="auto" />
        </label>
        <p class="actions">
          <button type="submit" class="primary">
            {say("check")}
          </button>
        </p>
        <label>
          {say("open")}
          <input
            type="file"
            onChange={({ currentTarget }) =>
              currentTarget.files?.[0]
                ?.arrayBuffer()
                .then(entriesOf)
                .then((list) => check(list))
                .catch(fail)
            }
          />
        </label>
      </form>
      {error ? <Failure error={error} /> : null}
      <p role="status" class={refusal && "notice bad"}>
        {refusal ? say(refusal) : isDone && counts.join(" · ")}
      </p>
      {total > 0 && !isDone && <progress max={total} value={rows.length} aria-label={say("check")} />}
      {isDone && (
        <>
          <p class="actions">
            <button type="button" onClick={download}>
              {say("download")}
            </button>
          </p>
          <Rows rows={rows} members={members} />
        </>
      )}
    </>
  );
}

render(<Compare />, place);
