import type { VNode } from "preact";
import type { Row } from "../../search/compare/row.ts";
import { href } from "../app/address.ts";
import { labelOf, type Members } from "../app/parts/labels.ts";
import { say } from "./place.ts";

/** The CSV has them all. */
const MOST = { rows: 1000, libraries: 3 };

function holders({ libraries, copies }: Row, members: Members | undefined): string {
  const names = libraries.slice(0, MOST.libraries).map((id) => labelOf("library", id, members));
  const more = libraries.length > names.length ? ` +${libraries.length - names.length}` : "";
  return `${names.join(" · ")}${more} (${say("copies", { count: copies })})`;
}

export function Rows({ rows, members }: { rows: Row[]; members?: Members }): VNode {
  return (
    <>
      {rows.length > MOST.rows && <p class="notice">{say("firstOnly", { count: MOST.rows })}</p>}
      <ol class="checked">
        {rows.slice(0, MOST.rows).map((row, index) => (
          <li key={index}>
            <p dir="auto">{row.given}</p>
            <p>
              <span class={row.result === "same edition" ? "badge good" : "badge"}>{say(`results.${row.result}`)}</span>{" "}
              {row.isLast && <strong class="badge">{say("last")}</strong>}{" "}
              {row.ids.length > 0 && (
                <a dir="auto" href={href({ record: row.ids[0] })}>
                  {[row.title, row.author, row.year].filter(Boolean).join(" · ")}
                </a>
              )}
            </p>
            {row.copies > 0 && <p class="hint">{[holders(row, members), ...row.shelfmarks].join(" · ")}</p>}
            {row.note && <p class="hint">{say(`notes.${row.note}`)}</p>}
          </li>
        ))}
      </ol>
    </>
  );
}
