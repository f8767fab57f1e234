// Three small libraries whose catalogues change from night to night, and the web server that has their exports.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { toIso2709 } from "../../records/formats/write/iso2709.ts";

export const MEMBERS = ["north", "south", "east"];
/** Just enough for the removal guard to apply. */
const SIZE = 60;

/** `misspelt` keeps a book from merging with the other libraries' records of it, until it is corrected. */
interface Book {
  number: number;
  misspelt: boolean;
}

function marcOf(id: string, title: string, number: number): Uint8Array {
  const field = (tag: string, ...pairs: [string, string][]) => {
    return { tag, ind1: "1", ind2: "0", subfields: pairs.map(([code, value]) => ({ code, value })) };
  };
  return toIso2709({
    leader: "00000nam a2200000 a 4500",
    fields: [
      { tag: "001", value: id },
      field("100", ["a", `Author${number % 97}, Anna`]),
      field("245", ["a", title]),
      field("260", ["b", "Aldine"], ["c", String(1900 + (number % 120))]),
      field("852", ["h", `SHELF ${id}`]),
    ],
  });
}

export class Libraries {
  /** Every export that each member has made. The last is on offer. */
  readonly exports = new Map(MEMBERS.map((member): [string, Uint8Array[][]] => [member, []]));
  /** What goes wrong with a member's export tonight. */
  readonly trouble = new Map<string, "down" | "short">();
  readonly #books = new Map<string, Book[]>();
  readonly #random: () => number;
  readonly #server: Server;
  #nextNumber = 1000;

  /** The server also plays the host: it has the folder `site` under /site/. */
  constructor(site: string, random: () => number) {
    this.#random = random;
    for (const [index, member] of MEMBERS.entries()) {
      const books = Array.from({ length: SIZE }, (_, n) => ({ number: n + 15 * index, misspelt: random() < 0.4 }));
      this.#books.set(member, books);
      this.#export(member);
    }
    this.#server = createServer(async ({ url = "" }, response) => {
      const member = url.slice(1, -".mrc".length);
      if (this.trouble.get(member) === "down") return void response.destroy();
      const records = this.exports
        .get(member)
        ?.at(-1)
        ?.slice(0, this.trouble.has(member) ? 5 : undefined);
      const body = records
        ? Buffer.concat(records)
        : await readFile(join(site, url.slice("/site".length))).catch(() => {});
      response.writeHead(body ? 200 : 404).end(body);
    });
  }

  async start(): Promise<string> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  stop(): void {
    this.#server.close();
  }

  /** A book is withdrawn, one is bought and one is corrected, which may merge two union records. */
  change(member: string): void {
    const books = this.#books.get(member) as Book[];
    books.splice(Math.floor(this.#random() * books.length), 1);
    books.push({ number: this.#nextNumber++, misspelt: false });
    const misspelt = books.filter((book) => book.misspelt);
    if (misspelt.length > 0) misspelt[Math.floor(this.#random() * misspelt.length)].misspelt = false;
    this.#export(member);
  }

  /** The last record's title says which export this is, so that a site shows what it was built from. */
  #export(member: string): void {
    const exports = this.exports.get(member) as Uint8Array[][];
    const records = (this.#books.get(member) as Book[]).map(({ number, misspelt }) =>
      marcOf(`${member}-${number}`, misspelt ? `Untitled ${member} item${number}` : `Annals of zone${number}`, number),
    );
    exports.push([...records, marcOf("marker", `Export ${member} ${exports.length}`, MEMBERS.indexOf(member))]);
  }
}
