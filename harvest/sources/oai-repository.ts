import { SourceFailure } from "../../io/failure.ts";
import { HttpClient } from "../../io/net/http.ts";
import { OaiClient, type OaiIdentity } from "../../io/protocols/oai.ts";
import { type Provider, recognise } from "./providers.ts";
import { requestOptions, type Visit } from "./visit.ts";

/** An OAI-PMH repository, and which system it is. */
export interface Repository {
  client: OaiClient;
  identity: OaiIdentity;
  /** The metadata prefix to harvest. */
  prefix: string;
  provider: Provider;
  /** A deletion may only mean that a record has left one of the source's sets. */
  setsApart: boolean;
  /** Where the source names its prefix, the formats are asked for only now, when a list has ended oddly. */
  providerByFormats(): Promise<Provider>;
}

/** `lastPrefix` is the one that the last harvest used. It stays, unless the provider is known to have a better one. */
export async function openRepository(visit: Visit, lastPrefix: string | undefined): Promise<Repository> {
  const { source, reporter } = visit;
  const http = new HttpClient(visit.project, source.oai as string, requestOptions(visit));
  const client = new OaiClient(http);
  const identity = await client.identify();
  const known = source.prefix ?? lastPrefix;
  const askFormats = () =>
    client.formats().catch((error) => (known && error instanceof SourceFailure ? undefined : Promise.reject(error)));
  const providerWith = (prefixes = known ? [known] : []): Provider =>
    recognise(http.base.href, identity.text, prefixes);

  const formats = source.prefix ? undefined : await askFormats();
  const provider = providerWith(formats?.prefixes);
  const { prefer } = provider;
  const preferred = formats?.prefixes.find((each) => each === prefer?.prefix);
  if (prefer && source.prefix && source.prefix !== prefer.prefix) {
    const mend = `Remove "prefix", or set it to ${prefer.prefix}.`;
    reporter.warn(`this is ${provider.name}, and with the prefix ${source.prefix} ${prefer.otherwise}. ${mend}`);
  }
  return {
    client,
    identity,
    provider,
    setsApart: [source.set].flat().length > 1 && !provider.deletesFromAllSets,
    prefix: preferred ?? known ?? (formats?.richest as string),
    providerByFormats: async () => (formats ? provider : providerWith((await askFormats())?.prefixes)),
  };
}
