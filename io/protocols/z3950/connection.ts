import { connect, type Socket } from "node:net";
import { codeOf, messageOf, SchedarioError } from "../../../model/errors.ts";
import { type Apdu, CLOSE_REASONS, decodeApdu, encodeApdu, type Message } from "./apdu.ts";
import { MessageFramer } from "./ber.ts";

/** The largest reply that is read. */
export const MAX_MESSAGE_BYTES = 64 * 2 ** 20;

export type Z3950Failure = "bad-address" | "unreachable" | "timed-out" | "protocol";

export class Z3950Error extends SchedarioError {
  override name = "Z3950Error";
  readonly failure: Z3950Failure;
  /** The Bib-1 condition, when the server sent one. */
  readonly diagnostic?: number;

  constructor(failure: Z3950Failure, message: string, diagnostic?: number) {
    super(message);
    this.failure = failure;
    this.diagnostic = diagnostic;
  }
}

/** One request at a time over one TCP connection. After a failure it is of no further use. */
export class Connection {
  #socket: Socket;
  #timeout: number;
  #waiting?: { resolve(reply: Apdu): void; reject(error: Error): void };
  #failure?: Z3950Error;

  /** `timeout`, in seconds, is for each whole exchange, so a server cannot keep one alive byte by byte. */
  constructor(host: string, port: number, timeout: number) {
    this.#timeout = timeout;
    this.#socket = connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: 45_000 });
    const framer = new MessageFramer(MAX_MESSAGE_BYTES);
    this.#socket.on("data", (chunk: Buffer) => {
      try {
        for (const bytes of framer.push(chunk)) this.#receive(decodeApdu(bytes));
      } catch (error) {
        this.#fail("protocol", `the reply cannot be read: ${messageOf(error)}`);
      }
    });
    this.#socket.on("error", (error) =>
      this.#fail(codeOf(error) === "ENOTFOUND" ? "bad-address" : "unreachable", error.message || `${codeOf(error)}`),
    );
    this.#socket.on("close", () => this.#fail("unreachable", "the server closed the connection"));
  }

  async ask<Kind extends Apdu["kind"]>(request: Apdu, expected: Kind): Promise<Message<Kind>> {
    if (this.#failure) throw this.#failure;
    const timer = setTimeout(
      () => this.#fail("timed-out", `no answer within ${this.#timeout} s`),
      this.#timeout * 1000,
    );
    try {
      const reply = await new Promise<Apdu>((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.#socket.write(encodeApdu(request));
      });
      if (reply.kind !== expected) throw this.#fail("protocol", `the server sent ${reply.kind} for ${expected}`);
      return reply.value as Message<Kind>;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Says goodbye without waiting for the answer, which many servers never give. */
  close(farewell: boolean): void {
    if (farewell && !this.#failure) this.#socket.write(encodeApdu({ kind: "close", value: { reason: 0 } }));
    this.#fail("unreachable", "the connection was closed");
  }

  #receive(reply: Apdu): void {
    if (reply.kind === "close") {
      const { reason, message } = reply.value;
      const words = `${CLOSE_REASONS[reason] ?? reason}${message ? `: ${message}` : ""}`;
      const final = CLOSE_REASONS[reason] === "protocol error" || CLOSE_REASONS[reason] === "security violation";
      this.#fail(final ? "protocol" : "unreachable", `the server ended the association (${words})`);
    } else if (this.#waiting) this.#waiting.resolve(reply);
    else this.#fail("protocol", `the server sent ${reply.kind} unasked`);
    this.#waiting = undefined;
  }

  #fail(failure: Z3950Failure, message: string): Z3950Error {
    this.#failure ??= new Z3950Error(failure, message);
    this.#socket.destroy();
    this.#waiting?.reject(this.#failure);
    return this.#failure;
  }
}
