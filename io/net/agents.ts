import { Agent } from "node:http";
import { Agent as SecureAgent } from "node:https";
import { checkServerIdentity, createSecureContext, type SecureContext } from "node:tls";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import { getProxyForUrl } from "proxy-from-env";
import { parseUrl } from "./address.ts";

/** The library applies its TLS options to the proxy alone, and the server behind it needs them too. */
class TunnelAgent extends HttpsProxyAgent<string> {
  override connect(...[request, options]: Parameters<HttpsProxyAgent<string>["connect"]>) {
    const { secureContext } = this.connectOpts as { secureContext?: SecureContext };
    // It also drops the host, after which a certificate for an IP address would be checked against "localhost".
    const checkIdentity: typeof checkServerIdentity = (_, certificate) =>
      checkServerIdentity(options.host ?? "", certificate);
    return super.connect(request, Object.assign({ secureContext, checkServerIdentity: checkIdentity }, options));
  }
}

/**
 * Gives the agent for each address. None keeps its connections alive: node-fetch adds listeners to a reused socket
 * at every request, and a server that closes an idle one would cost a retry.
 */
export function createAgents(proxySetting: string | undefined, ca: string[] | undefined): (url: URL) => Agent {
  const secureContext = ca && createSecureContext({ ca });
  return (url) => {
    const isSecure = url.protocol === "https:";
    const proxy = proxySetting === "none" ? "" : (proxySetting ?? getProxyForUrl(url.href));
    if (!proxy) return isSecure ? new SecureAgent({ secureContext }) : new Agent();
    const address = parseUrl(proxy.includes("://") ? proxy : `http://${proxy}`, ["http", "https"]).href;
    return isSecure ? new TunnelAgent(address, { secureContext }) : new HttpProxyAgent(address, { secureContext });
  };
}
