import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Library } from "../../../model/directory/library.ts";
import { hasWords, plainWords } from "../../../model/directory/names.ts";
import { centreOf } from "../../../model/directory/nearness.ts";
import { t } from "../../i18n/text.ts";
import { announce } from "../parts/announce.ts";
import { groupBy } from "../parts/group-by.ts";
import { Icon } from "../parts/icon.tsx";
import { type Preferences, preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import type { Libraries } from "./distance.ts";

interface Choice {
  name: string;
  detail: string;
  /** The words by which it is found. */
  words: string;
  change: Preferences;
}

const OFFERED = { places: 3, all: 6 };
const POSITION_TIMEOUT_MS = 20_000;

/** No geocoder is asked, so the places on offer are those that have a library in the directory. */
function placesOf(libraries: Library[]): Choice[] {
  const areas = ["city", "province", "region"] as const;
  return areas.flatMap((area, level) => {
    const keyOf = (library: Library): string =>
      areas
        .slice(level)
        .map((each) => library[each])
        .join("\n");
    return groupBy(
      libraries.filter((each) => each[area]),
      keyOf,
    ).map(([, there]) => {
      const names = areas.slice(level).map((each) => [each, there[0][each]]);
      const [name = "", ...wider] = names.map(([, value]) => value);
      const detail = [t(`metasearch.area.${area}`), ...new Set(wider.filter((each) => each && each !== name))].join(
        ", ",
      );
      return { name, detail, words: name, change: { near: { ...Object.fromEntries(names), ...centreOf(there) } } };
    });
  });
}

const libraryChoice = ({ id, name, city = "" }: Library): Choice => ({
  name,
  detail: [t("facets.names.library"), city].filter(Boolean).join(", "),
  words: `${name} ${city}`,
  change: { library: id, near: undefined },
});

function matching(choices: Choice[], typed: string): Choice[] {
  const sought = plainWords(typed);
  const rank = ({ name }: Choice): number =>
    plainWords(name) === sought ? 0 : plainWords(name).startsWith(sought) ? 1 : 2;
  return choices.filter(({ words }) => hasWords(words, typed)).sort((a, b) => rank(a) - rank(b));
}

/** Lets the reader give a town, a library or their position. The choice stays on the device. */
export function WhereAmI({ libraries }: { libraries: Libraries }): VNode {
  const { near, library = "" } = useStored(preferences);
  const [isEditing, setEditing] = useState(false);
  const [typed, setTyped] = useState("");
  const [position, setPosition] = useState<"waiting" | "refused">();
  const part = useRef<HTMLDivElement>(null);
  const [places, all] = useMemo(() => {
    const listed = typed ? [...libraries.values()] : [];
    return [placesOf(listed), listed.map(libraryChoice)];
  }, [libraries, typed === ""]);
  const isAsked = plainWords(typed).length > 1;
  const offered = isAsked
    ? [...matching(places, typed).slice(0, OFFERED.places), ...matching(all, typed)].slice(0, OFFERED.all)
    : [];

  function show(editing: boolean): void {
    setEditing(editing);
    setTyped("");
    setPosition(undefined);
    requestAnimationFrame(() => part.current?.querySelector<HTMLElement>("input, button")?.focus());
  }

  function choose(change: Preferences): void {
    preferences.update((before) => ({ ...before, ...change }));
    announce(t(change.near || change.library ? "near.chosen" : "near.forgotten"));
    show(false);
  }

  function locate(): void {
    setPosition("waiting");
    // A hundred metres are enough to sort libraries.
    const rounded = (degrees: number): number => Math.round(degrees * 1000) / 1000;
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => choose({ near: { latitude: rounded(coords.latitude), longitude: rounded(coords.longitude) } }),
      () => setPosition("refused"),
      { timeout: POSITION_TIMEOUT_MS, maximumAge: 600_000 },
    );
  }

  const from = near ? (near.city ?? near.province ?? near.region ?? t("near.position")) : libraries.get(library)?.name;
  const canLocate =
    "geolocation" in navigator && [...libraries.values()].some(({ latitude }) => latitude !== undefined);
  return (
    <div class="where-am-i screen-only" ref={part}>
      {from && !isEditing ? (
        <p class="actions">
          <span>
            <Icon name="pin" /> {t("near.from", { place: from })}
          </span>
          <button type="button" class="quiet" onClick={() => show(true)}>
            {t("near.change")}
          </button>
          <button type="button" class="quiet" onClick={() => choose({ near: undefined, library: undefined })}>
            {t("near.forget")}
          </button>
        </p>
      ) : (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (offered[0]) choose(offered[0].change);
          }}
        >
          <label class="field">
            <span>{t("near.label")}</span>
            <input
              type="search"
              enterKeyHint="done"
              autocomplete="off"
              spellcheck={false}
              value={typed}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
          <ul class="plain choices" hidden={offered.length === 0}>
            {offered.map(({ name, detail, change }) => (
              <li key={JSON.stringify(change)}>
                <button type="button" onClick={() => choose(change)}>
                  <bdi>{name}</bdi> <span class="hint">{detail}</span>
                </button>
              </li>
            ))}
          </ul>
          <p class="actions hint">
            {canLocate && (
              <button type="button" class="quiet" onClick={locate}>
                {t("near.locate")}
              </button>
            )}
            {isEditing && (
              <button type="button" class="quiet" onClick={() => show(false)}>
                {t("near.cancel")}
              </button>
            )}
            <span role="status">{t(`near.${isAsked && offered.length === 0 ? "none" : (position ?? "private")}`)}</span>
          </p>
        </form>
      )}
    </div>
  );
}
