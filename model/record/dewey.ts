/** What the ten classes hold, in our own words: English, Italian, French. */
const CLASSES = `
0 | Knowledge, information and computing | Sapere, informazione e informatica | Savoir, information et informatique
1 | Philosophy and psychology | Filosofia e psicologia | Philosophie et psychologie
2 | Religion | Religione | Religion
3 | Society, politics and economy | Società, politica ed economia | Société, politique et économie
4 | Languages | Lingue | Langues
5 | Natural sciences and mathematics | Scienze naturali e matematica | Sciences de la nature et mathématiques
6 | Applied sciences and technology | Scienze applicate e tecnica | Sciences appliquées et techniques
7 | Arts, performance and sport | Arti, spettacolo e sport | Arts, spectacle et sport
8 | Literature | Letteratura | Littérature
9 | History and geography | Storia e geografia | Histoire et géographie`;

/** The hundred divisions. The scheme leaves 04 unassigned. */
const DIVISIONS = `
00 | Computing and the study of knowledge | Informatica e studio del sapere | Informatique et étude du savoir
01 | Bibliographies and catalogues | Bibliografie e cataloghi | Bibliographies et catalogues
02 | Libraries and librarianship | Biblioteche e biblioteconomia | Bibliothèques et bibliothéconomie
03 | General encyclopaedias | Enciclopedie di ogni materia | Encyclopédies de tous sujets
05 | General periodicals | Periodici di varia cultura | Périodiques d'intérêt général
06 | Learned societies and museums | Accademie e musei | Sociétés savantes et musées
07 | Journalism and the book trade | Giornalismo e industria del libro | Presse et métiers du livre
08 | Miscellanies and sayings | Miscellanee e citazioni | Mélanges et citations
09 | Rare and handwritten books | Libri rari e codici | Livres rares et manuscrits
10 | Philosophy in general | Filosofia in generale | Philosophie en général
11 | Being and metaphysics | Essere e metafisica | Être et métaphysique
12 | Knowing, causes and human nature | Conoscenza, cause e natura umana | Connaissance, causes et nature humaine
13 | The occult and the paranormal | Occulto e paranormale | Occulte et paranormal
14 | Currents in philosophy | Correnti filosofiche | Courants philosophiques
15 | Mind and psychology | Mente e psicologia | Esprit et psychologie
16 | Reasoning and logic | Ragionamento e logica | Raisonnement et logique
17 | Morals and ethics | Morale ed etica | Morale et éthique
18 | Philosophers of antiquity, the Middle Ages and Asia | Filosofi dell'antichità, del Medioevo e dell'Asia | Philosophes de l'Antiquité, du Moyen Âge et d'Asie
19 | Philosophers of the modern West | Filosofi dell'Occidente moderno | Philosophes de l'Occident moderne
20 | Religion in general | Religione in generale | Religion en général
21 | Thinking about religion | Pensiero sulla religione | Pensée de la religion
22 | Bible and biblical studies | Bibbia e studi biblici | Bible et études bibliques
23 | Christian doctrine | Dottrina cristiana | Doctrine chrétienne
24 | Christian life and devotion | Vita e devozione cristiana | Vie et dévotion chrétiennes
25 | Parishes, preaching and orders | Parrocchie, predicazione e ordini | Paroisses, prédication et ordres
26 | Church, worship and society | Chiesa, culto e società | Église, culte et société
27 | Church history | Storia della Chiesa | Histoire de l'Église
28 | Christian churches | Chiese cristiane | Églises chrétiennes
29 | Religions of the world | Religioni del mondo | Religions du monde
30 | Sociology and human cultures | Sociologia e culture umane | Sociologie et cultures humaines
31 | Statistical collections | Raccolte di dati statistici | Recueils de statistiques
32 | Politics | Politica | Politique
33 | Economy and finance | Economia e finanza | Économie et finance
34 | Law and legislation | Diritto e legislazione | Droit et législation
35 | Government and armed forces | Governo e forze armate | Gouvernement et forces armées
36 | Welfare and social questions | Assistenza e questioni sociali | Protection et questions sociales
37 | Schools and education | Scuola ed educazione | École et éducation
38 | Trade, post and transport | Scambi, poste e trasporti | Échanges, poste et transports
39 | Traditions and folklore | Tradizioni e folclore | Traditions et folklore
40 | Language in general | Linguaggio in generale | Langage en général
41 | Linguistics and grammar | Linguistica e grammatica | Linguistique et grammaire
42 | English language | Lingua inglese | Langue anglaise
43 | German and other Germanic languages | Tedesco e altre lingue germaniche | Allemand et autres langues germaniques
44 | French, Occitan and Catalan | Francese, occitano e catalano | Français, occitan et catalan
45 | Italian and Romanian | Italiano e romeno | Italien et roumain
46 | Spanish and Portuguese | Spagnolo e portoghese | Espagnol et portugais
47 | Latin language | Lingua latina | Langue latine
48 | Greek language | Lingua greca | Langue grecque
49 | Languages of the rest of the world | Lingue del resto del mondo | Langues du reste du monde
50 | Science in general | Scienza in generale | Science en général
51 | Mathematics and probability | Matematica e probabilità | Mathématiques et probabilités
52 | Astronomy and space | Astronomia e spazio | Astronomie et espace
53 | Physics, matter and energy | Fisica, materia ed energia | Physique, matière et énergie
54 | Chemistry and minerals | Chimica e minerali | Chimie et minéraux
55 | Geology, oceans and weather | Geologia, oceani e clima | Géologie, océans et climat
56 | Palaeontology | Paleontologia | Paléontologie
57 | Biology and ecology | Biologia ed ecologia | Biologie et écologie
58 | Botany | Botanica | Botanique
59 | Zoology | Zoologia | Zoologie
60 | Technology in general | Tecnica in generale | Techniques en général
61 | Health and medical care | Salute e medicina | Santé et médecine
62 | Engineering and machines | Ingegneria e macchine | Ingénierie et machines
63 | Farming, gardening and fishing | Agricoltura, giardinaggio e pesca | Agriculture, jardinage et pêche
64 | Cookery, home and family | Cucina, casa e famiglia | Cuisine, maison et famille
65 | Business and management | Impresa e gestione | Entreprise et gestion
66 | Chemical and food industries | Industrie chimiche e alimentari | Industries chimiques et alimentaires
67 | Working metal, wood, paper and textiles | Lavorazione di metallo, legno, carta e tessuti | Travail du métal, du bois, du papier et du textile
68 | Instruments, printing and other products | Strumenti, stampa e altri prodotti | Instruments, imprimerie et autres produits
69 | Building trades | Edilizia | Métiers du bâtiment
70 | Art in general | Arte in generale | Art en général
71 | Town planning and landscape | Urbanistica e paesaggio | Urbanisme et paysage
72 | Architecture and buildings | Architettura ed edifici | Architecture et édifices
73 | Sculpture, pottery and coins | Scultura, ceramica e monete | Sculpture, céramique et monnaies
74 | Drawing, comics and design | Disegno, fumetti e design | Dessin, bande dessinée et design
75 | Painters and painting | Pittori e pittura | Peintres et peinture
76 | Engraving and prints | Incisione e stampe | Gravure et estampes
77 | Photography and moving images | Fotografia e immagini in movimento | Photographie et images animées
78 | Music and musicians | Musica e musicisti | Musique et musiciens
79 | Theatre, cinema, games and sport | Teatro, cinema, giochi e sport | Théâtre, cinéma, jeux et sport
80 | Writing and literary criticism | Scrittura e critica letteraria | Écriture et critique littéraire
81 | Literature of North America in English | Letteratura nordamericana in inglese | Littérature nord-américaine en anglais
82 | English literature | Letteratura inglese | Littérature anglaise
83 | German, Dutch and Nordic literature | Letteratura tedesca, olandese e nordica | Littérature allemande, néerlandaise et nordique
84 | French literature | Letteratura francese | Littérature française
85 | Italian and Romanian literature | Letteratura italiana e romena | Littérature italienne et roumaine
86 | Spanish and Portuguese literature | Letteratura spagnola e portoghese | Littérature espagnole et portugaise
87 | Latin literature | Letteratura latina | Littérature latine
88 | Greek literature | Letteratura greca | Littérature grecque
89 | Literature of the rest of the world | Letteratura del resto del mondo | Littérature du reste du monde
90 | World history | Storia universale | Histoire universelle
91 | Places, maps and travel | Luoghi, carte e viaggi | Lieux, cartes et voyages
92 | Lives and family history | Vite e storia delle famiglie | Vies et histoire des familles
93 | Antiquity and archaeology | Antichità e archeologia | Antiquité et archéologie
94 | European history | Storia europea | Histoire européenne
95 | Asian history | Storia asiatica | Histoire asiatique
96 | African history | Storia africana | Histoire africaine
97 | North and Central American history | Storia nordamericana e centroamericana | Histoire nord-américaine et centraméricaine
98 | South American history | Storia sudamericana | Histoire sud-américaine
99 | History of Oceania and the poles | Storia dell'Oceania e dei poli | Histoire de l'Océanie et des pôles`;

const LANGUAGES = ["en", "it", "fr"];

const CAPTIONS = new Map(
  `${CLASSES}${DIVISIONS}`
    .trim()
    .split("\n")
    .map((line) => line.split(" | "))
    .map(([digits, ...captions]) => [digits, captions]),
);

/** The caption of a class (one digit) or a division (two). A language that has none gets English. */
export function deweyCaption(digits: string, language = "en"): string | undefined {
  return CAPTIONS.get(digits)?.[Math.max(0, LANGUAGES.indexOf(language.slice(0, 2)))];
}

/** The captions of a number's class and division. */
export function deweyCaptions(number: string, language = "en"): string[] {
  return [1, 2].map((length) => deweyCaption(number.slice(0, length), language)).filter((text) => text !== undefined);
}

/** The bare number in "823/.914 s", "j 853.914 ECO" or "[020]". */
export function normalDewey(text: string): string | undefined {
  const match = /^[[\sA-Za-z*]{0,4}?(\d{3})(?!\d)(?:[.,] ?(\d+(?: \d{1,3}(?![\dA-Za-z]))*))?/.exec(
    text.replace(/[/'′]/g, ""),
  );
  if (!match) return undefined;
  // The printed schedules put a space after every third decimal.
  const decimals = /^(?:\d{3} )*\d+/.exec(match[2] ?? "")?.[0].replaceAll(" ", "");
  return decimals ? `${match[1]}.${decimals}` : match[1];
}
