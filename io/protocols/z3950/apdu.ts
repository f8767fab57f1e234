import {
  bits,
  boolean,
  choice,
  explicit,
  implicit,
  integer,
  octets,
  oid,
  optional,
  sequence,
  sequenceOf,
  text,
  unparsed,
  type Value,
  visibleString,
} from "./asn1.ts";
import { decodeBer, encodeBer, UNIVERSAL } from "./ber.ts";
import { attributesPlusTerm, resultSetId, rpnQuery } from "./rpn.ts";

// The messages of ANSI/NISO Z39.50, with the fields that a client or a read-only server needs.

export const SYNTAXES = {
  unimarc: "1.2.840.10003.5.1",
  marc21: "1.2.840.10003.5.10",
  sutrs: "1.2.840.10003.5.101",
  opac: "1.2.840.10003.5.102",
  xml: "1.2.840.10003.5.109.10",
} as const;

export const OPTIONS = { search: 0, present: 1, deleteSet: 2, scan: 7, namedResultSets: 14 } as const;
export const PRESENT_STATUS = { success: 0, messageFull: 2, failure: 5 } as const;
export const CLOSE_REASONS = [
  "finished",
  "shutdown",
  "system problem",
  "cost limit",
  "resources",
  "security violation",
  "protocol error",
  "lack of activity",
  "peer abort",
  "unspecified",
] as const;

const referenceId = optional(implicit(2, octets));
const databaseNames = sequenceOf(implicit(105, text));
const recordSyntax = optional(implicit(104, oid));
const elementSetNames = choice({ generic: implicit(0, text), other: unparsed });

export const external = implicit(
  8,
  sequence({
    syntax: optional(oid),
    encoding: choice({ single: explicit(0, unparsed), octets: implicit(1, octets), arbitrary: implicit(2, octets) }),
  }),
  UNIVERSAL,
);

const diagnostic = sequence({
  set: oid,
  condition: integer,
  addinfo: optional(choice({ v2: visibleString, v3: text })),
});
export type Diagnostic = Value<typeof diagnostic>;
const diagnosticRecord = choice({ standard: diagnostic, other: unparsed });
export type DiagnosticRecord = Value<typeof diagnosticRecord>;

const namePlusRecord = sequence({
  database: optional(implicit(0, text)),
  record: explicit(
    1,
    choice({ record: explicit(1, external), surrogate: explicit(2, diagnosticRecord), other: unparsed }),
  ),
});
export type NamePlusRecord = Value<typeof namePlusRecord>;

const records = choice({
  records: implicit(28, sequenceOf(namePlusRecord)),
  diagnostic: implicit(130, diagnostic),
  diagnostics: implicit(205, sequenceOf(diagnosticRecord)),
});
export type Records = Value<typeof records>;

const negotiation = {
  referenceId,
  versions: implicit(3, bits),
  options: implicit(4, bits),
  preferredMessageSize: implicit(5, integer),
  exceptionalRecordSize: implicit(6, integer),
};
const implementation = { implementationName: optional(implicit(111, text)) };

const idPass = sequence({
  group: optional(implicit(0, text)),
  user: optional(implicit(1, text)),
  password: optional(implicit(2, text)),
});
const initRequest = sequence({
  ...negotiation,
  authentication: optional(explicit(7, choice({ open: visibleString, idPass, other: unparsed }))),
  ...implementation,
});
const initResponse = sequence({ ...negotiation, accepted: implicit(12, boolean), ...implementation });

const searchRequest = sequence({
  referenceId,
  smallSetUpperBound: implicit(13, integer),
  largeSetLowerBound: implicit(14, integer),
  mediumSetPresentNumber: implicit(15, integer),
  replace: implicit(16, boolean),
  resultSetName: implicit(17, text),
  databases: implicit(18, databaseNames),
  smallSetElements: optional(explicit(100, elementSetNames)),
  mediumSetElements: optional(explicit(101, elementSetNames)),
  recordSyntax,
  query: explicit(21, choice({ type1: implicit(1, rpnQuery), type101: implicit(101, rpnQuery), other: unparsed })),
});
const page = { returned: implicit(24, integer), nextPosition: implicit(25, integer) };
const searchResponse = sequence({
  referenceId,
  resultCount: implicit(23, integer),
  ...page,
  succeeded: implicit(22, boolean),
  resultSetStatus: optional(implicit(26, integer)),
  presentStatus: optional(implicit(27, integer)),
  records: optional(records),
});

const presentRequest = sequence({
  referenceId,
  resultSetId,
  start: implicit(30, integer),
  count: implicit(29, integer),
  additionalRanges: optional(implicit(212, unparsed)),
  elements: optional(explicit(19, elementSetNames)),
  compSpec: optional(implicit(209, unparsed)),
  recordSyntax,
});
const presentResponse = sequence({
  referenceId,
  ...page,
  presentStatus: implicit(27, integer),
  records: optional(records),
});

const deleteRequest = sequence({ referenceId, all: implicit(32, integer), sets: optional(sequenceOf(resultSetId)) });
const deleteResponse = sequence({
  referenceId,
  status: implicit(0, integer),
  statuses: optional(implicit(1, sequenceOf(sequence({ id: resultSetId, status: implicit(33, integer) })))),
});

const scanRequest = sequence({
  referenceId,
  databases: implicit(3, databaseNames),
  attributeSet: optional(oid),
  start: attributesPlusTerm,
  stepSize: optional(implicit(5, integer)),
  count: implicit(6, integer),
  preferredPosition: optional(implicit(7, integer)),
});
const termInfo = sequence({
  term: implicit(45, text),
  display: optional(implicit(0, text)),
  occurrences: optional(implicit(2, integer)),
});
const listEntries = sequence({
  terms: optional(implicit(1, sequenceOf(choice({ term: implicit(1, termInfo), other: unparsed })))),
  diagnostics: optional(implicit(2, sequenceOf(diagnosticRecord))),
});
const scanResponse = sequence({
  referenceId,
  stepSize: optional(implicit(3, integer)),
  status: implicit(4, integer),
  returned: implicit(5, integer),
  positionOfTerm: optional(implicit(6, integer)),
  entries: optional(implicit(7, listEntries)),
});

const close = sequence({ referenceId, reason: implicit(211, integer), message: optional(implicit(3, text)) });

const apdu = choice({
  initRequest: implicit(20, initRequest),
  initResponse: implicit(21, initResponse),
  searchRequest: implicit(22, searchRequest),
  searchResponse: implicit(23, searchResponse),
  presentRequest: implicit(24, presentRequest),
  presentResponse: implicit(25, presentResponse),
  deleteRequest: implicit(26, deleteRequest),
  deleteResponse: implicit(27, deleteResponse),
  scanRequest: implicit(35, scanRequest),
  scanResponse: implicit(36, scanResponse),
  close: implicit(48, close),
  other: unparsed,
});

export type Apdu = Value<typeof apdu>;
export type Message<Kind extends Apdu["kind"]> = Extract<Apdu, { kind: Kind }>["value"];

export function encodeApdu(message: Apdu): Uint8Array {
  return encodeBer(apdu.write(message));
}

export function decodeApdu(bytes: Uint8Array): Apdu {
  return apdu.read(decodeBer(bytes));
}
