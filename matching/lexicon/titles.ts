// The words of titles that matching knows.
import { words } from "./list.ts";

/** A title with one of these added names a companion to the work, or an extract from it. */
export const COMPANIONS = words(`
  supplement supplements supplemento supplementi suplemento suppl nachtrag erganzungsband beiheft addendum addenda errata
  appendix appendices appendixes appendice appendici annex annexes anhang apendice index indexes indice indici register
  summary summaries abstract sintesi resume zusammenfassung resumen abridged abridgement selections excerpts estratto
  atlas atlante plates tavole planches tafeln workbook solutions answers key teacher teachers instructor instructors
  esercizi soluzioni corriges losungen draft preliminary interim revised update sequel continued libretto
  folge arbeitsheft lehrerband kommentar dodatek suplementy dodatky tillagg liite приложение дополнение указатель
`);

export const AND = words("and e ed et und y");

/** "With an index" is the work itself. */
export const WITH = words("with con avec mit met");

/** Places whose names are a slip or two from another's here. */
export const NEAR_PLACES = words(`
  shanxi shaanxi hebei hubei henan hunan jiangxi jiangsu guangxi geneva genova
  guinea guyana slovenia slavonia slovakia slowenien slawonien slovenie slavonie slovaquie
  dominica dominican palencia valencia homburg hamburg freiberg freiburg
`);

/** A title made of nothing but these says what kind of thing it is, not which. */
export const GENERIC = words(`
  works writings papers poems poetry poetical verse verses plays stories tales essays letters correspondence speeches sermons
  memoirs autobiography diary diaries songs novel novels drawings paintings prints photographs sculpture exhibition
  collected complete selected selections new other short general official annual monthly quarterly yearly final
  report reports proceedings transactions minutes bulletin newsletter news journal review magazine yearbook annals gazette
  catalog catalogue directory guide handbook manual programme program statistics budget constitution laws statutes hearing hearings
  frontmatter backmatter front back matter cover contents table index introduction preface foreword editorial conclusion
  bibliography references abstracts appendix notes acknowledgements acknowledgments errata erratum obituary reviews untitled title
  map maps atlas bible holy testament koran quran sonata sonatas symphony symphonies concerto concertos quartets
  opere opera scritti poesie liriche rime versi canti prose teatro commedie tragedie drammi racconti novelle romanzo romanzi saggi
  lettere epistolario memorie discorsi tutte tutti tutto scelte scelti completo atti relazione rapporto annuale bollettino
  notiziario rivista annuario annali catalogo guida programma statuto bilancio indice introduzione prefazione premessa bibbia sacra senza titolo
  oeuvres completes choisies complet poesies poemes theatre contes nouvelles roman essais lettres correspondance memoires
  rapport annuel activite actes revue annuaire annales cahiers lettre information statistique statistiques sommaire sans titre sainte
  werke schriften gedichte dramen erzahlungen briefe gesammelte samtliche ausgewahlte bericht jahresbericht mitteilungen
  jahrbuch katalog inhalt inhaltsverzeichnis vorwort einleitung bibel sonate sonaten lieder
  obras completas escogidas poesias poemas cuentos cartas novela informe anual memoria boletin revista anuario actas biblia
  omnia carmina epistolae сочинения собрание сочинений избранное стихотворения рассказы роман
  werken gedichten verhalen brieven verzamelde jaarverslag skrifter dikter digte noveller samlade samlede valda
  teokset runot romaani vuosikertomus dziela pisma wiersze poezje utwory wybrane zebrane powiesc sprawozdanie
  spisy basne povidky sebrane vybrane versek regeny osszes valogatott muvei poezii eserleri siirler relatorio romance
  произведения избранные стихи повести твори вибрані άπαντα ποιήματα ديوان שירים רומן
`);

/** Abbreviations that are known without their full stop, which the end of a title and a spreadsheet lack. */
export const ABBREVIATIONS: ReadonlySet<string> = words(`
  st/saint st/sankt st/street ste/sainte mt/mount ft/fort dr/doctor jh/jahrhundert jh/jahrhunderts jhs/jahrhunderts
  sec/secolo s/siecle s/siglo v/vek v/veka v/veke vv/vekov w/wieku cent/century
  jan/january feb/february mar/march apr/april aug/august sep/september sept/september oct/october nov/november dec/december
  ala/alabama ariz/arizona ark/arkansas cal/california calif/california colo/colorado conn/connecticut fla/florida
  ga/georgia ill/illinois ind/indiana kan/kansas ky/kentucky md/maryland mass/massachusetts mich/michigan minn/minnesota
  miss/mississippi mo/missouri mont/montana neb/nebraska nev/nevada okla/oklahoma ore/oregon pa/pennsylvania
  penn/pennsylvania tenn/tennessee tex/texas va/virginia vt/vermont wash/washington wis/wisconsin wyo/wyoming
  200/duecento 300/trecento 400/quattrocento 500/cinquecento 600/seicento 700/settecento 800/ottocento 900/novecento
`);
