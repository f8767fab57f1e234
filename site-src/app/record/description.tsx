import type { VNode } from "preact";
import { type Flavour, isDataField } from "../../../model/record/marc.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { toIsbd } from "../../../records/citations/isbd.ts";
import { t } from "../../i18n/text.ts";
import { Failure, Loading } from "../parts/failure.tsx";
import { afterRecovery } from "../parts/lazy.tsx";
import { Marked } from "../parts/marked.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { Facts } from "./facts.tsx";

interface Props {
  record: UnionRecord;
  marks?: string[];
}

const withBlanks = (text: string): string => text.replaceAll(" ", "#");

function Marc({ record, marks, flavour }: Props & { flavour: Flavour }): VNode {
  const { value: writers, error } = useAnswer([], () => import("./marc.ts").catch(afterRecovery));
  if (!writers) return error ? <Failure error={error} /> : <Loading />;
  const { leader, fields } = writers.toMarc(record, flavour);
  return (
    <table class="marc" dir="ltr">
      <thead class="visually-hidden">
        <tr>
          {["tag", "indicators", "content"].map((column) => (
            <th key={column} scope="col">
              {t(`display.${column}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[{ tag: "LDR", value: leader }, ...fields].map((field, n) => (
          <tr key={n}>
            <th scope="row">{field.tag}</th>
            <td>{isDataField(field) && withBlanks(field.ind1 + field.ind2)}</td>
            <td>
              {isDataField(field)
                ? field.subfields.map(({ code, value }) => (
                    <>
                      <b>${code}</b>{" "}
                      <bdi>
                        <Marked text={value.replace(/\p{Cc}/gu, "")} marks={marks} />
                      </bdi>{" "}
                    </>
                  ))
                : withBlanks(field.value)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A record's description in one of the longer displays. */
export function Description({ record, marks, display }: Props & { display: string }): VNode {
  if (display === "full") return <Facts record={record} marks={marks} titled />;
  if (display !== "isbd")
    return <Marc record={record} marks={marks} flavour={display === "marc" ? "marc21" : "unimarc"} />;
  const heading = record.names?.find(({ primary }) => primary)?.text;
  return (
    <div class="isbd" dir="auto">
      {heading && <p class="isbd-heading">{heading}</p>}
      {toIsbd(record).map((paragraph) => (
        <p key={paragraph}>
          <Marked text={paragraph} marks={marks} />
        </p>
      ))}
    </div>
  );
}
