import type { SearchForm } from "./model.ts";
import type { Opac } from "./opac.ts";
import { INDEX_KEYS, OPAC_FIELDS, type OpacField, type OpacQuery, type Term, termsOf } from "./query.ts";
import { asData, holesIn } from "./url.ts";

export interface Clause extends Term {
  /** The OPAC's name for the index. Any-field words may need none. */
  index: string;
}

/** How one OPAC will be asked a query. Values are already safe in its query language. */
export interface Plan {
  form: SearchForm;
  clauses: Clause[];
  /** A date that goes outside the clauses, and the parameters that take it. */
  dateLimit?: { term: Term; template: string };
  /** Fields whose words are searched anywhere in the record, for want of a confirmed index. */
  asKeywords: OpacField[];
  leftOut: OpacField[];
  /** Fields that lose the asterisk or the quotation marks that the reader wrote. */
  loosened?: OpacField[];
}

const PHRASE = /["“«]([^"“”«»]+ [^"“”«»]+)["”»]/g;
const TRUNCATED = /[\p{L}\p{N}]\*( |$)/u;

const isProtocol = ({ protocol }: Opac): boolean => protocol === "sru" || protocol === "z3950";

/** SRU and Z39.50 have no quotation marks within a term, so each quoted phrase becomes a term of its own. */
function withPhrases(term: Term, opac: Opac): Term[] {
  if (!isProtocol(opac) || (opac.protocol === "sru" && !opac.clause?.includes(" all "))) return [term];
  const phrases = Array.from(term.value.matchAll(PHRASE), ([, value]): Term => ({ ...term, value, phrase: true }));
  return [...phrases, { ...term, value: term.value.replace(PHRASE, " ") }];
}

/** Decides where each filled-in field goes. A plan without clauses means that the OPAC cannot be asked. */
export function planSearch(opac: Opac, query: OpacQuery): Plan {
  const asked = termsOf(query);
  const terms = asked
    .flatMap((term) => withPhrases(term, opac))
    .map((term) => ({ ...term, value: asData(term.value, opac) }))
    .filter(({ value }) => value);
  const plan = planTerms(opac, terms, opac.missing === "keywords" || takesOnlyKeywords(opac));
  // Words searched anywhere are of more use to a reader than no search at all.
  const best = plan.clauses.length > 0 ? plan : planTerms(opac, terms, true);
  const sent = new Set([...best.clauses.map(({ field }) => field), ...best.asKeywords]);
  if (best.dateLimit && best.clauses.length > 0) sent.add("date");
  const isLoosened = ({ field, value }: Term): boolean =>
    sent.has(field) &&
    ((TRUNCATED.test(value) && !!opac.reserved?.includes("*")) ||
      (value.search(PHRASE) >= 0 &&
        (isProtocol(opac)
          ? !best.clauses.some((each) => each.field === field && each.phrase)
          : !!opac.reserved?.includes('"'))));
  const loosened = asked.filter(isLoosened).map(({ field }) => field);
  return {
    ...best,
    ...(loosened.length > 0 && { loosened }),
    leftOut: asked.map(({ field }) => field).filter((field) => !sent.has(field)),
  };
}

function planTerms(opac: Opac, terms: Term[], missingAsKeywords: boolean): Omit<Plan, "leftOut"> {
  const form = mainForm(opac);
  const simple = opac.one && { ...form, ...opac.one };
  const simpleIndex = (term: Term) => (simple && !isSpan(term) ? indexIn(simple, term, opac) : undefined);
  const canJoin = opac.shape !== "single" && (opac.confirmed || !opac.unconfirmed?.includes("several"));

  const dateLimit = dateLimitOf(opac, form, terms);
  const wanted = terms.filter((term) => {
    if (term === dateLimit?.term || (isSpan(term) && !opac.range)) return false;
    if ((indexIn(form, term, opac) ?? simpleIndex(term)) !== undefined) return true;
    const isUnconfirmed = form.indexes?.[term.key] !== undefined || (term.years && (opac.year ?? opac.years));
    return isWords(term) && (missingAsKeywords || Boolean(isUnconfirmed));
  });

  if (simple && wanted.length === 1 && (!opac.limit || opac.shape !== "expression")) {
    const index = simpleIndex(wanted[0]);
    if (index !== undefined) return { form: simple, clauses: [{ ...wanted[0], index }], dateLimit, asKeywords: [] };
  }

  const hasKeywords = indexIn(form, { key: "all" }, opac) !== undefined;
  let own = wanted.filter((term) => term.key !== "all" && indexIn(form, term, opac) !== undefined);
  let loose = hasKeywords ? wanted.filter((term) => !own.includes(term) && isWords(term)) : [];
  if (!canJoin && own.length + Math.sign(loose.length) > 1) {
    loose = hasKeywords ? wanted.filter(isWords) : [];
    own = loose.length > 0 ? [] : own.slice(0, 1);
  }
  const clauses = own.map((term) => ({ ...term, index: indexIn(form, term, opac) ?? "" }));
  const asKeywords = loose.map(({ field }) => field).filter((field) => field !== "all");
  if (loose.length === 0) return { form, clauses, dateLimit, asKeywords };

  const field = loose.some((term) => term.field === "all") ? "all" : loose[0].field;
  const words: Term = { field, key: "all", value: loose.map(({ value }) => value).join(" ") };
  const used = simple && clauses.length === 0 && !opac.limit && simpleIndex(words) !== undefined ? simple : form;
  clauses.push({ ...words, index: indexIn(used, words, opac) ?? "" });
  return { form: used, clauses, dateLimit, asKeywords };
}

const isSpan = ({ years }: Term) => years !== undefined && years.from !== years.to;

/** A class number or a span of years is not among a record's words, and as keywords would find nothing. */
const isWords = (term: Term) => term.key !== "dewey" && !isSpan(term);

/** A template with a hole for each field has those holes for its indexes. */
function mainForm({ search, clause, keywords, indexes }: Opac): SearchForm {
  if (!search || search.includes("{clauses}")) return { search, clause, keywords, indexes };
  const holes = holesIn(search);
  const named: SearchForm["indexes"] = Object.fromEntries(
    INDEX_KEYS.filter((key) => holes.includes(key)).map((key) => [key, key]),
  );
  if (holes.includes("query")) named.all = "query";
  if (named.isbn) named.issn ??= "isbn";
  return { search, indexes: named };
}

function takesOnlyKeywords(opac: Opac): boolean {
  return opac.missing === undefined && Object.keys(mainForm(opac).indexes ?? {}).join() === "all";
}

function indexIn(form: SearchForm, { key }: Pick<Term, "key">, opac: Opac): string | undefined {
  const name = form.indexes?.[key];
  if (name === undefined) return key === "all" && form.keywords && form.clause !== opac.one?.clause ? "" : undefined;
  if (!name.endsWith("?")) return name;
  return opac.confirmed ? name.slice(0, -1) : undefined;
}

function dateLimitOf(opac: Opac, form: SearchForm, terms: Term[]): Plan["dateLimit"] {
  const term = terms.find(({ years }) => years);
  if (!term || (opac.unconfirmed?.includes("year") && !opac.confirmed)) return undefined;
  if (!isSpan(term) && indexIn(form, term, opac) !== undefined) return undefined;
  const template = isSpan(term) ? opac.years : (opac.year ?? opac.years);
  return template === undefined ? undefined : { term, template };
}

const SAMPLES: OpacQuery = { date: "1980", isbn: "9788845207051" };

/** The fields that the OPAC searches in an index or limit of their own. */
export function supportedFields(opac: Opac): OpacField[] {
  return OPAC_FIELDS.filter((field) => {
    const { clauses, dateLimit, asKeywords } = planSearch(opac, { [field]: SAMPLES[field] ?? "word" });
    return dateLimit !== undefined || (clauses.length > 0 && asKeywords.length === 0);
  });
}
