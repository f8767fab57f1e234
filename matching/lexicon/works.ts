// The words that tell a work's own name from what an edition adds to it.
import { words } from "./list.ts";

/** Kinds of play. Old title pages run them on from the title, with no punctuation. */
export const PLAYS = words(`
  comedy tragedy farce commedia comedia tragedia tragicommedia dramma drama farsa melodramma
  comedie tragedie tragi drame vaudeville komodie tragodie lustspiel trauerspiel schauspiel singspiel
`);

/** A phrase that begins with one of these gives the work's genre, or says what an edition is like. */
export const DESCRIBING = new Set([
  ...PLAYS,
  ...words(`
    novel novella romance thriller mystery tale play poem memoir opera operetta oratorio ballet
    romanzo racconto novella poema poemetto fiaba favola giallo libretto
    roman recit conte nouvelle poeme piece policier erzahlung novelle kriminalroman krimi marchen oper operette
    novela cuento romaani powiesc regeny роман повесть
    edited ed edition translated translation tr illustrated illustrations annotated introduction notes preface foreword
    authoritative unabridged text texts reprinted facsimile
    edizione ediz cura curato traduzione tradotto tradotta illustrato illustrata illustrazioni introduzione prefazione
    note commento commentato testo versione
    texte textes traduit traduite traduction illustre illustree annote annotee presente presentee presentation notice
    dossier version analyse extraits extrait choix classe college lycee bac programme parcours
    ausgabe hrsg herausgegeben ubersetzt ubersetzung textausgabe studienausgabe kommentar nachwort ungekurzte vollstandige
    edicion traduccion texto prologo
  `),
]);

/** These may stand before a describing word: "a historical novel", "nouvelle édition", "vollständiger Text". */
export const QUALIFYING = words(`
  historical new complete original revised authorized comic grand newly fully
  nuova nuovo storico breve integrale avec nouvelle nouveau grand petit neue historischer grosse romantische komische
  nueva acts act atti atto actes acte akten aufzugen actos prose prosa verse versi vers integral integrale
`);

/** "Candide, ou L'optimisme": what follows is a second name for the same work. */
export const ALTERNATIVE_TITLE =
  /(?:[,;:.] *(?:or|ou|o|oder|of)\b(?<! of),?|,? (?:ovvero|ossia|o sia|overo|oder)\b,?| ou(?= l(?:es?|a) | l['’])| or(?= the )) */i;

/** With one of these, a title of generic words still names one work of its author: "Guide to the theatre". */
export const SINGULAR = words(`
  guide handbook manual introduction atlas autobiography memoirs statistics sculpture complete
  guida introduzione memorie tutte tutti tutto completo completes complet memoires essais
  einleitung samtliche completas omnia
`);

/** A uniform title with one of these names a gathering or a part, and no one work. */
export const GATHERING = words(`
  selections selection excerpts extraits extrait choix choisies scelta scelte antologia auswahl ausz teilsammlung
  sammlung seleccion laws treaties bible bibbia bibel biblia
`);

/** A statement of responsibility with one of these presents an older text. */
export const PRESENTING = words(`
  anonymous anonimo anonyme anonym translated translation retold tradotto tradotta traduzione trad traduit traduite
  traduction etabli adapte adaptation ubersetzt ubertragen ubers nacherzahlt traduccion
`);

/** Notes that give the title of the original. */
export const ORIGINAL_NOTE =
  /^(?:translation of|translated from|original title|(?:tit|tít)\S* (?:dell'opera )?orig\S*|trad\S* (?:de|di)|orig\S*tit\S*|einheitssacht\S*|übers\S* von|alkuteos|vertaling van) ?: *(.+)/i;
