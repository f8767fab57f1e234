type Message =
  | { id: number; method: string; args: unknown[] }
  | { id: number; value: unknown }
  | { id: number; error: Record<string, unknown> };

interface Port {
  postMessage(message: Message): void;
  addEventListener(type: "message", listener: (event: MessageEvent<Message>) => void): void;
}

export interface Line {
  call(method: string, args: unknown[]): Promise<unknown>;
  /** Fails every call that is still waiting. */
  cut(error: Error): void;
}

/** Cloning an error loses its own fields, such as `code`. */
function fieldsOf(error: unknown): Record<string, unknown> {
  return error instanceof Error ? { ...error, name: error.name, message: error.message } : { message: String(error) };
}

/** Calls in both directions between a page and its worker. `answer` serves those from the other side. */
export function connect(port: Port, answer: (method: string, args: unknown[]) => Promise<unknown>): Line {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let calls = 0;

  port.addEventListener("message", ({ data }) => {
    const { id } = data;
    if ("method" in data) {
      answer(data.method, data.args)
        .then((value) => port.postMessage({ id, value }))
        .catch((error) => port.postMessage({ id, error: fieldsOf(error) }));
      return;
    }
    if ("error" in data) waiting.get(id)?.reject(Object.assign(new Error(), data.error));
    else waiting.get(id)?.resolve(data.value);
    waiting.delete(id);
  });

  return {
    call: (method, args) =>
      new Promise((resolve, reject) => {
        port.postMessage({ id: ++calls, method, args });
        waiting.set(calls, { resolve, reject });
      }),
    cut(error) {
      for (const { reject } of waiting.values()) reject(error);
      waiting.clear();
    },
  };
}
