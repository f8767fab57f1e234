import {
  boolean,
  choice,
  explicit,
  implicit,
  integer,
  lazy,
  nothing,
  oid,
  optional,
  sequence,
  sequenceOf,
  type Type,
  text,
  unparsed,
  type Value,
} from "./asn1.ts";

export const BIB1 = "1.2.840.10003.3.1";

export const resultSetId = implicit(31, text);

const attribute = sequence({
  attributeSet: optional(implicit(1, oid)),
  type: implicit(120, integer),
  value: choice({
    numeric: implicit(121, integer),
    complex: implicit(
      224,
      sequence({ list: implicit(1, sequenceOf(choice({ string: implicit(1, text), numeric: implicit(2, integer) }))) }),
    ),
  }),
});
export type Attribute = Value<typeof attribute>;

const term = choice({
  general: implicit(45, text),
  numeric: implicit(215, integer),
  characterString: implicit(216, text),
  other: unparsed,
});

export const attributesPlusTerm = implicit(102, sequence({ attributes: implicit(44, sequenceOf(attribute)), term }));
export type AttributesPlusTerm = Value<typeof attributesPlusTerm>;

const operand = choice({ term: attributesPlusTerm, resultSet: resultSetId, other: unparsed });

const proximity = sequence({
  exclusion: optional(implicit(1, boolean)),
  distance: implicit(2, integer),
  ordered: implicit(3, boolean),
  relation: implicit(4, integer),
  unit: explicit(5, choice({ known: implicit(1, integer), private: implicit(2, integer) })),
});

const operator = explicit(
  46,
  choice({
    and: implicit(0, nothing),
    or: implicit(1, nothing),
    not: implicit(2, nothing),
    prox: implicit(3, proximity),
  }),
);
export type Operator = Value<typeof operator>;

export type Rpn =
  | { kind: "operand"; value: Value<typeof operand> }
  | { kind: "operation"; value: { left: Rpn; right: Rpn; operator: Operator } };

const rpn: Type<Rpn> = choice({
  operand: explicit(0, operand),
  operation: implicit(1, sequence({ left: lazy(() => rpn), right: lazy(() => rpn), operator })),
});

/** A query of type 1 or 101. */
export const rpnQuery = sequence({ attributeSet: oid, rpn });
export type RpnQuery = Value<typeof rpnQuery>;
