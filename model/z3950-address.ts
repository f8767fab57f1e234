export type Z3950Address = { host: string; port: number; databases: string[] };

/** The parts of "host:port/database", or undefined for any other text. */
export function z3950Address(address: string): Z3950Address | undefined {
  const form =
    /^(?:tcp:(?:\/\/)?|z39\.?50[rs]?:\/\/)?(?:\[([\da-f:.]+)\]|([^\s:/@[\]]+))(?::(\d+))?(?:\/(?!\/)(.*))?$/i;
  const [, ipv6, host = ipv6, port = "210", databases] = form.exec(address.trim()) ?? [];
  if (!host || Number(port) < 1 || Number(port) > 65535) return undefined;
  return { host, port: Number(port), databases: (databases || "Default").split("+") };
}
