/** A MARC relator code, UNIMARC's number for it, and the words and abbreviations that cataloguers write for it. */
const ROLES = `
aut 070 author, autore, autrice, auteur, verfasser, verfasserin, autor, joint author, writer
edt 340 editor, ed, eds, joint editor, curatore, curatrice, a cura di, cur, éditeur scientifique, herausgeber, hrsg
trl 730 translator, tr, trans, traduttore, traduttrice, trad, traducteur, übersetzer, traductor
ill 440 illustrator, ill, illus, illustratore, illustratrice, illustrateur, ilustrador
com 220 compiler, comp, compilatore
cmp 230 composer, compositore, compositeur, komponist
lyr 520 lyricist, paroliere, parolier
lbt 480 librettist, librettista, librettiste
arr 030 arranger, arranger of music, arr
adp 010 adapter, adattatore, adaptateur
prf 590 performer, interprete, interprète
act 005 actor, attore, attrice, acteur
sng 721 singer, cantante
itr 545 instrumentalist
cnd 250 conductor, direttore d'orchestra
drt 300 director, film director, regista, réalisateur
pro 630 producer, produttore, producteur
aus 690 screenwriter, sceneggiatore, scénariste
nrt 550 narrator, narratore, narrateur
pht 600 photographer, fotografo, photographe
art 040 artist, artista, artiste
egr 350 engraver, incisore, graveur
ctg 180 cartographer, cartografo, cartographe
chr 200 choreographer, coreografo, chorégraphe
aui 080 writer of introduction, author of introduction, writer of preface, prefatore, préfacier
aft 075 writer of afterword
cwt 212 commentator, commentatore
ann 020 annotator
ant 100 bibliographic antecedent
att 330 attributed name
ctb 205 contributor, collaboratore, collaborateur
ths 727 thesis advisor, degree supervisor, relatore, directeur de thèse
dgg 295 degree granting institution
ive 460 interviewee
ivr 470 interviewer
dte 280 dedicatee, dedicatario, dédicataire
pbl 650 publisher, editore, éditeur commercial
prt 610 printer, tipografo, stampatore, imprimeur
bsl 160 bookseller, libraio, libraire
dst 310 distributor
isb 475 issuing body
spn 723 sponsor, sponsoring body
orm 557 organizer
fmo 390 former owner, possessore, ancien possesseur
dnr 320 donor, donatore, donateur`
  .trim()
  .split("\n")
  .map((line) => ({ code: line.slice(0, 3), number: line.slice(4, 7), words: line.slice(8).split(", ") }));

const CODES = new Map(
  ROLES.flatMap(({ code, number, words }) => [code, number, ...words].map((key): [string, string] => [key, code])),
);

/** The MARC relator code for a code of either flavour, an address that ends in one, or a known word. */
export function knownRole(text: string): string | undefined {
  return CODES.get(text) ?? CODES.get(text.toLowerCase().replace(/^https?:.*\/|^\(|[.,)]+$/g, ""));
}

/** As `knownRole`, or else the record's own word. An unknown number would mean nothing to a reader. */
export function roleOf(text: string): string | undefined {
  return knownRole(text) ?? (/^\d+$|^(oth|sonstige)$/i.test(text) ? undefined : text.replace(/^https?:.*\//, ""));
}

export function unimarcRole(code: string): string | undefined {
  return ROLES.find((role) => role.code === code)?.number;
}

export function roleWord(code: string): string | undefined {
  return ROLES.find((role) => role.code === code)?.words[0];
}
