import { BerError, type BerNode, base128, CONTEXT, UNIVERSAL } from "./ber.ts";

/** An ASN.1 type. Messages are declared once from these, and so are read and written by the same table. */
export interface Type<T> {
  matches(node: BerNode): boolean;
  read(node: BerNode): T;
  write(value: T): BerNode;
}

export type Value<T> = T extends Type<infer V> ? V : never;
type Fields = Record<string, Type<unknown>>;
type Optional<F extends Fields> = { [K in keyof F]: F[K] extends { optional: true } ? K : never }[keyof F];
type Sequence<F extends Fields> = { [K in Exclude<keyof F, Optional<F>>]: Value<F[K]> } & {
  [K in Optional<F>]?: Value<F[K]>;
};
type Choice<F extends Fields> = { [K in keyof F]: { kind: K; value: Value<F[K]> } }[keyof F];

function bytesOf({ content }: BerNode): Uint8Array {
  // BER lets a sender cut a string into pieces.
  return Array.isArray(content) ? Buffer.concat(content.map(bytesOf)) : content;
}

function childrenOf({ tag, content }: BerNode): BerNode[] {
  if (!Array.isArray(content)) throw new BerError(`[${tag}] should hold other values`);
  return content;
}

function universal<T>(tag: number, read: (node: BerNode) => T, write: (value: T) => BerNode["content"]): Type<T> {
  return {
    matches: (node) => node.tagClass === UNIVERSAL && node.tag === tag,
    read,
    write: (value) => ({ tagClass: UNIVERSAL, tag, content: write(value) }),
  };
}

function primitive<T>(tag: number, read: (bytes: Uint8Array) => T, write: (value: T) => ArrayLike<number>): Type<T> {
  return universal(
    tag,
    (node) => read(bytesOf(node)),
    (value) => Buffer.from(write(value)),
  );
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The standard leaves the character set to the two sides. What is not UTF-8 is in practice Latin-1. */
function decodeText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return Buffer.from(bytes).toString("latin1");
  }
}

export const boolean: Type<boolean> = primitive(
  1,
  (bytes) => bytes.some(Boolean),
  (value) => [value ? 0xff : 0],
);
export const octets: Type<Uint8Array> = primitive(
  4,
  (bytes) => bytes,
  (value) => value,
);
export const nothing: Type<null> = primitive(
  5,
  () => null,
  () => [],
);
export const visibleString: Type<string> = primitive(26, decodeText, (value) => Buffer.from(value));
export const text: Type<string> = primitive(27, decodeText, (value) => Buffer.from(value));

export const integer: Type<number> = primitive(
  2,
  (bytes) => {
    if (bytes.length === 0 || bytes.length > 8) throw new BerError(`an integer has ${bytes.length} bytes`);
    return bytes.subarray(1).reduce((value, byte) => value * 256 + byte, (bytes[0] << 24) >> 24);
  },
  (value) => {
    const bytes: number[] = [];
    let rest = value;
    for (; rest > 127 || rest < -128; rest = Math.floor(rest / 256)) bytes.unshift(((rest % 256) + 256) % 256);
    return [rest & 0xff, ...bytes];
  },
);

/** The numbers of the bits that are set. */
export const bits: Type<number[]> = primitive(
  3,
  (bytes) => {
    const length = Math.max(0, Math.min(bytes.length - 1, 32) * 8 - (bytes[0] & 7));
    return Array.from({ length }, (_, bit) => bit).filter((bit) => bytes[1 + (bit >> 3)] & (0x80 >> (bit & 7)));
  },
  (set) => {
    const bytes = new Uint8Array(2 + (Math.max(0, ...set) >> 3));
    for (const bit of set) bytes[1 + (bit >> 3)] |= 0x80 >> (bit & 7);
    return bytes;
  },
);

export const oid: Type<string> = primitive(
  6,
  (bytes) => {
    const arcs = [0];
    for (const byte of bytes) {
      arcs[arcs.length - 1] = arcs[arcs.length - 1] * 128 + (byte & 0x7f);
      if (byte < 0x80) arcs.push(0);
    }
    const root = Math.min(2, Math.floor(arcs[0] / 40));
    return [root, arcs[0] - 40 * root, ...arcs.slice(1, -1)].join(".");
  },
  (value) => {
    const [root, second, ...rest] = value.split(".").map(Number);
    return [40 * root + second, ...rest].flatMap(base128);
  },
);

/** Any value, left as it came. As the last alternative of a choice it catches what the others do not know. */
export const unparsed: Type<BerNode> = { matches: () => true, read: (node) => node, write: (node) => node };

export function implicit<T>(tag: number, type: Type<T>, tagClass: number = CONTEXT): Type<T> {
  return {
    matches: (node) => node.tagClass === tagClass && node.tag === tag,
    read: (node) => type.read(node),
    write: (value) => ({ tagClass, tag, content: type.write(value).content }),
  };
}

export function explicit<T>(tag: number, type: Type<T>): Type<T> {
  const read = (node: BerNode): T => {
    const [inner] = childrenOf(node);
    if (!inner || !type.matches(inner)) throw new BerError(`[${tag}] holds the wrong kind of value`);
    return type.read(inner);
  };
  return implicit(
    tag,
    universal(16, read, (value) => [type.write(value)]),
  );
}

export function optional<T>(type: Type<T>): Type<T> & { optional: true } {
  return { ...type, optional: true };
}

/** For a type that holds itself. */
export function lazy<T>(get: () => Type<T>): Type<T> {
  return {
    matches: (node) => get().matches(node),
    read: (node) => get().read(node),
    write: (value) => get().write(value),
  };
}

export function sequenceOf<T>(type: Type<T>): Type<T[]> {
  const read = (node: BerNode): T => {
    if (!type.matches(node)) throw new BerError(`[${node.tag}] does not belong in its list`);
    return type.read(node);
  };
  return universal(
    16,
    (node) => childrenOf(node).map(read),
    (values) => values.map((value) => type.write(value)),
  );
}

/** Values that `fields` does not name are passed over, as peers send extensions of every kind. */
export function sequence<F extends Fields>(fields: F): Type<Sequence<F>> {
  const entries = Object.entries(fields);
  const read = (node: BerNode): Sequence<F> => {
    const children = childrenOf(node);
    const value: Record<string, unknown> = {};
    let from = 0;
    for (const [name, type] of entries) {
      const found = children.findIndex((child, index) => index >= from && type.matches(child));
      if (found >= 0) [value[name], from] = [type.read(children[found]), found + 1];
      else if (!("optional" in type)) throw new BerError(`${name} is missing`);
    }
    return value as Sequence<F>;
  };
  const write = (value: Record<string, unknown>): BerNode[] =>
    entries.filter(([name]) => value[name] !== undefined).map(([name, type]) => type.write(value[name]));
  return universal<Sequence<F>>(16, read, write);
}

export function choice<F extends Fields>(alternatives: F): Type<Choice<F>> {
  const entries = Object.entries(alternatives);
  return {
    matches: (node) => entries.some(([, type]) => type.matches(node)),
    read(node) {
      const found = entries.find(([, type]) => type.matches(node));
      if (!found) throw new BerError(`[${node.tag}] was not expected`);
      return { kind: found[0], value: found[1].read(node) } as Choice<F>;
    },
    write: ({ kind, value }) => alternatives[kind].write(value),
  };
}
