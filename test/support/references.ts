// The same book and article in three formats.

export const RIS = `1.
TY  - BOOK
ID  - b1
TI  - Le chiuse
  del Rovenna
AU  - Müller, Nora
ED  - Orde, Miles
CY  - Pisa
PB  - Gelso
PY  - 1975///
SN  - 0-306-40615-2
KW  - Mulini
Città
N1  - Lent to a neighbour
CN  - A 1
ER  - 

TY  - JOUR
T1  - Measuring silt with kites
JF  - Estuary bulletin
Y1  - 2011/05//
VL  - 3
IS  - 2
SP  - 10
EP  - 31
DO  - 10.5555/a_1
ER  -
`;

export const BIBTEX = String.raw`% Kept by the library
@string{eb = "Estuary bulletin"}
@Book{b1,
  author = {M{\"u}ller, Nora and others},
  editor = {Miles Orde},
  title = {Le chiuse del {R}ovenna},
  address = {Pisa}, publisher = "Gelso", year = 1975,
  isbn = {0-306-40615-2},
  keywords = {Mulini, Città},
  annote = {Lent to a neighbour},
  bdsk.file = {x},
  library = {A 1},
}
@comment{jabref-meta: x;}
@article(a1,
  title = {Measuring \emph{silt} with kites},
  journal = eb, year = {2011}, volume = 3, number = 2, pages = {10--31},
  doi = {10.5555/a\_1}
)
`;

export const MODS = `<modsCollection xmlns="http://www.loc.gov/mods/v3">
<mods>
  <titleInfo><nonSort>Le</nonSort><title>chiuse del Rovenna</title></titleInfo>
  <name type="personal"><namePart type="given">Nora</namePart><namePart type="family">Müller</namePart></name>
  <name><namePart>Orde, Miles</namePart><role><roleTerm type="code">edt</roleTerm></role></name>
  <name><namePart>Reed, Ada</namePart><role><roleTerm>former owner</roleTerm></role></name>
  <typeOfResource>text</typeOfResource>
  <originInfo><place><placeTerm type="code">it</placeTerm><placeTerm type="text">Pisa</placeTerm></place>
    <publisher>Gelso</publisher><dateIssued>1975</dateIssued></originInfo>
  <identifier type="isbn">0306406152</identifier><identifier type="isbn" invalid="yes">9788845207051</identifier>
  <subject><topic>Mulini</topic></subject><subject><topic>Città</topic></subject>
  <note type="acquisition">Lent to a neighbour</note>
  <location><shelfLocator>A 1</shelfLocator></location>
  <recordInfo><recordIdentifier>b1</recordIdentifier></recordInfo>
</mods>
<mods>
  <titleInfo><title>Measuring <i>silt</i> with kites</title></titleInfo>
  <identifier type="doi">10.5555/a_1</identifier>
  <relatedItem type="host"><titleInfo><title>Estuary bulletin</title></titleInfo>
    <part><detail type="volume"><number>3</number></detail><detail type="issue"><number>2</number></detail>
      <extent unit="pages"><start>10</start><end>31</end></extent><date>2011</date></part></relatedItem>
</mods>
</modsCollection>
`;
