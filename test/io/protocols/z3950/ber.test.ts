import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeApdu, encodeApdu } from "../../../../io/protocols/z3950/apdu.ts";
import { bits, integer, oid, text } from "../../../../io/protocols/z3950/asn1.ts";
import { BerError, base128, decodeBer, encodeBer, MessageFramer } from "../../../../io/protocols/z3950/ber.ts";
import { parsePqf } from "../../../../io/protocols/z3950/pqf.ts";

const seeded = { seed: 3950, numRuns: 400 };
const hex = (bytes) => Buffer.from(bytes).toString("hex");

const tagged = (content) => fc.record({ tagClass: fc.nat(3), tag: fc.integer({ min: 1, max: 70_000 }), content });
const { node } = fc.letrec((tie) => ({
  node: tagged(
    fc.oneof({ maxDepth: 4 }, fc.uint8Array({ maxLength: 300, size: "max" }), fc.array(tie("node"), { maxLength: 4 })),
  ),
}));
const message = fc.record({
  tagClass: fc.constant(2),
  tag: fc.integer({ min: 20, max: 50 }),
  content: fc.array(node, { maxLength: 4 }),
});

function indefinite({ tagClass, tag, content }) {
  if (!Array.isArray(content)) return encodeBer({ tagClass, tag, content });
  const first = (tagClass << 6) | 0x20;
  const head = tag < 31 ? [first | tag] : [first | 31, ...base128(tag)];
  return Buffer.concat([Buffer.from([...head, 0x80]), ...content.map(indefinite), Buffer.alloc(2)]);
}

test.each([
  [integer, 0, "020100"],
  [integer, 128, "02020080"],
  [integer, -129, "0202ff7f"],
  [oid, "1.2.840.10003.5.10", "06072a8648ce13050a"],
  [bits, [0, 1, 14], "030300c002"],
])("a value has the bytes that X.690 gives it (%#)", (type, value, bytes) => {
  expect(hex(encodeBer(type.write(value)))).toBe(bytes);
  expect(type.read(decodeBer(Buffer.from(bytes, "hex")))).toEqual(value);
});

test("integers, text and object identifiers survive writing and reading", () => {
  const arcs = fc.tuple(fc.nat(2), fc.nat(39), fc.array(fc.nat())).map((parts) => parts.flat().join("."));
  for (const [type, values] of [
    [integer, fc.maxSafeInteger()],
    [text, fc.string({ unit: "binary" })],
    [oid, arcs],
  ]) {
    fc.assert(
      fc.property(values, (value) => type.read(decodeBer(encodeBer(type.write(value)))) === value),
      seeded,
    );
  }
});

test("any tree survives, with definite or indefinite lengths", () => {
  const survives = (tree, encode) => void expect(decodeBer(new Uint8Array(encode(tree)))).toEqual(tree);
  fc.assert(fc.property(node, fc.constantFrom(encodeBer, indefinite), survives), seeded);
});

test("a stream gives the same messages wherever it is cut", () => {
  const encoded = fc.tuple(message, fc.constantFrom(encodeBer, indefinite)).map(([tree, encode]) => encode(tree));
  const frames = (messages, size) => {
    const stream = Buffer.concat(messages);
    const framer = new MessageFramer(2 ** 20);
    const found = [];
    for (let at = 0; at < stream.length; at += size) found.push(...framer.push(stream.subarray(at, at + size)));
    expect(found.map(hex)).toEqual(messages.map(hex));
  };
  fc.assert(fc.property(fc.array(encoded, { maxLength: 4 }), fc.integer({ min: 1, max: 900 }), frames), seeded);
});

test("a damaged message is read or refused, and raises no other error", () => {
  const query = { kind: "type1", value: parsePqf('@or @attr 1=4 "a b" @prox 0 2 1 2 k 2 @attr 1=x c @set d') };
  const value = {
    smallSetUpperBound: 0,
    largeSetLowerBound: 1,
    mediumSetPresentNumber: 0,
    replace: true,
    resultSetName: "s",
    databases: ["x"],
    query,
  };
  const whole = encodeApdu({ kind: "searchRequest", value });
  expect(decodeApdu(whole)).toEqual({ kind: "searchRequest", value });
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const copes = (edits) => {
    const bytes = Uint8Array.from(whole);
    for (const [at, byte] of edits) bytes[at] = byte;
    try {
      return new MessageFramer(4096).push(bytes).every(decodeApdu);
    } catch (error) {
      return error instanceof BerError;
    }
  };
  fc.assert(fc.property(changes, copes), { ...seeded, numRuns: 5000 });
});

test("a huge length, endless nesting and HTTP are refused at once", () => {
  expect(() => new MessageFramer(1000).push(Buffer.from("b4847fffffff", "hex"))).toThrow("larger than 1000 bytes");
  expect(() => decodeBer(Buffer.from("a080".repeat(50_000), "hex"))).toThrow("nested too deeply");
  expect(() => new MessageFramer(1000).push(Buffer.from("HTTP/1.1 400"))).toThrow("not Z39.50");
});
