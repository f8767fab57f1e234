import type { VNode } from "preact";
import type { Catalogue, CatalogueSection } from "../../model/directory/catalogue.ts";
import { opacOf } from "../../model/opac/opac.ts";
import { supportedFields } from "../../model/opac/plan.ts";
import type { OpacField } from "../../model/opac/query.ts";
import type { Changes, Place } from "../app/address.ts";
import { t } from "../i18n/text.ts";
import { parameterOf } from "./choice.ts";

const IN_FORM: OpacField[] = ["all", "title", "author", "subject", "date", "publisher", "isbn", "series", "dewey"];

const known = new WeakMap<CatalogueSection, OpacField[]>();

/** What the section's best interface supports, since that is where its link leads. */
function fieldsOf(section: CatalogueSection): OpacField[] {
  const fields = known.get(section) ?? supportedFields(opacOf(section.links[0]));
  known.set(section, fields);
  return fields;
}

/** The nine indexes, each with how many of the chosen OPACs support it. */
export function Fields(props: { place: Place; chosen: Catalogue[]; onChange(changes: Changes): void }): VNode {
  const { place, chosen, onChange } = props;
  const opacs = chosen.filter(({ sections }) => sections.length > 0).map(({ sections }) => sections.flatMap(fieldsOf));
  return (
    <fieldset>
      <legend>
        <h2>{t("metasearch.what")}</h2>
      </legend>
      <div class="metasearch-fields">
        {IN_FORM.map((field) => {
          const name = parameterOf(field);
          const count = opacs.filter((fields) => fields.includes(field)).length;
          return (
            <div class="field" key={field}>
              <label for={`field-${name}`}>{t(`directory.field.${field}`)}</label>
              <input
                id={`field-${name}`}
                name={name}
                type="text"
                dir="auto"
                maxLength={500}
                value={place.get(name) ?? ""}
                placeholder={field === "date" ? t("metasearch.dateExample") : undefined}
                aria-describedby={opacs.length > 0 ? `support-${name}` : undefined}
                onInput={(event) => onChange({ [name]: event.currentTarget.value || undefined })}
              />
              {opacs.length > 0 && (
                <span class="hint" id={`support-${name}`}>
                  {t("metasearch.support", { supporting: count, count: opacs.length })}
                </span>
              )}
            </div>
          );
        })}
      </div>
      {opacs.length > 0 && <p class="hint">{t("metasearch.supportNote")}</p>}
    </fieldset>
  );
}
