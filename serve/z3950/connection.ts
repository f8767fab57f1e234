import type { Socket } from "node:net";
import { type Apdu, decodeApdu, encodeApdu } from "../../io/protocols/z3950/apdu.ts";
import { BerError, MessageFramer } from "../../io/protocols/z3950/ber.ts";
import type { Service } from "../site.ts";
import { Association, closing } from "./association.ts";

/** How long a client has to read the last message. */
const LINGER_MS = 2000;

/** Answers one client's messages in turn. Whatever goes wrong here ends this connection alone. */
export async function serveZ3950(service: Service, socket: Socket): Promise<void> {
  const association = new Association(service);
  const framer = new MessageFramer(service.limits.requestBytes);
  const end = (last: Apdu): void => {
    if (socket.writable) socket.end(association.knowsClose ? encodeApdu(last) : "");
    setTimeout(() => socket.destroy(), LINGER_MS).unref();
  };
  // Counted from one whole message to the next, so that a client cannot stay by sending a byte now and then.
  const idle = setTimeout(() => end(closing("lack of activity")), service.limits.idleSeconds * 1000).unref();
  socket.on("error", () => socket.destroy());
  try {
    for await (const chunk of socket.iterator({ destroyOnReturn: false })) {
      for (const bytes of framer.push(chunk)) {
        const reply = await association.answer(decodeApdu(bytes));
        if (reply.kind === "close") return end(reply);
        // Nothing more is read until the reply has gone, so a client that does not read fills no buffer here.
        await new Promise((sent) => socket.write(encodeApdu(reply), sent));
        if (socket.destroyed) return;
        idle.refresh();
      }
    }
  } catch (error) {
    if (error instanceof BerError) end(closing("protocol error", error.message));
    else if (!socket.destroyed) {
      service.warn(String(error));
      end(closing("system problem"));
    }
  } finally {
    clearTimeout(idle);
  }
}
