import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { libraryPath } from "../../../model/directory/library.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { AwayLink } from "../parts/away-link.tsx";
import type { Preferences } from "../saved/preferences.ts";
import { Copies } from "./copies.tsx";
import { distanceText, type Libraries, originOf } from "./distance.ts";
import type { Holder } from "./holders.ts";
import { requestLinks } from "./request.ts";
import { useShelfStatus } from "./shelf-status.ts";

interface Props {
  holder: Holder;
  record: UnionRecord;
  libraries: Libraries;
  reader: Preferences;
}

export function HolderItem({ holder, record, libraries, reader }: Props): VNode {
  const { library, copies, opacs } = holder;
  const item = useRef<HTMLLIElement>(null);
  const status = useShelfStatus(item, record, holder, libraries);
  const { web, mail } = requestLinks(record, holder, libraries.get(reader.library ?? ""));
  const distance = distanceText(originOf(reader, libraries), library);
  const towns = [library.city, library.province, library.region].filter(
    (name, n) => n > 0 || !library.address?.includes(name ?? ""),
  );
  const address = [...new Set([library.address, ...towns])].filter(Boolean).join(", ");
  const whose = <span class="visually-hidden"> ({library.name})</span>;
  return (
    <li class="holder" ref={item}>
      <div>
        <p>
          <a class="holder-name" href={pageUrl(libraryPath(library.id))}>
            <bdi>{library.name}</bdi>
          </a>{" "}
          {library.id === reader.library && <span class="badge good">{t("mine.title")}</span>}{" "}
          {distance && <span class="badge distance">{distance}</span>}
        </p>
        {address && <p class="hint">{address}</p>}
        {!web && !mail && (library.phone || library.email) && (
          <p class="hint contacts">
            {library.phone && <a href={`tel:${library.phone.replace(/[^\d+].*?(?=[\d+]|$)/g, "")}`}>{library.phone}</a>}{" "}
            {library.email && <a href={`mailto:${library.email}`}>{library.email}</a>}
          </p>
        )}
        <Copies copies={copies} status={status} />
      </div>
      <div class="holder-links">
        {opacs.map(({ url, collective }) => (
          <AwayLink key={url} url={url} class="button compact">
            {t(collective ? "holdings.collective" : "holdings.opac")}
            {whose}
          </AwayLink>
        ))}
        {web && (
          <AwayLink url={web} class="button compact">
            {t("holdings.request")}
            {whose}
          </AwayLink>
        )}
        {mail && (
          <a class="button compact" href={mail}>
            {t("holdings.mail")}
            {whose}
          </a>
        )}
      </div>
    </li>
  );
}
