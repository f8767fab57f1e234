/**
 * The relators of MARC 21 and UNIMARC. Each line has MARC 21's code, UNIMARC's numbers for it (`-` if none), the term
 * in English, Italian and French, and any other words that cataloguers write for it.
 */
export const RELATORS = `
abr - abridger|riduttore|abréviateur
acp - art copyist|copista d'arte|copiste d'œuvre d'art
act 005 actor|attore|acteur|actress|attrice|actrice|schauspieler
adi 632 art director|direttore artistico|directeur artistique
adp 010 adapter|adattatore|adaptateur|adaptor
aft 075 writer of afterword|postfatore|postfacier|author of afterword
anc - announcer|annunciatore|annonceur
anl - analyst|analista|analyste
anm 018 animator|animatore|animateur
ann 020 annotator|annotatore|annotateur
ant 100 bibliographic antecedent|autore dell'opera originale|auteur de l'œuvre adaptée
ape - appellee|appellato|intimé
apl - appellant|appellante|appelant
app - applicant|richiedente|demandeur
aqt 072 author in quotations|autore citato|auteur cité
arc - architect|architetto|architecte
ard - artistic director|direttore artistico|directeur artistique
arr 030 arranger|arrangiatore|arrangeur|arranger of music
art 040 artist|artista|artiste
asg 050 assignee|cessionario|cessionnaire
asn 060 associated name|nome associato|nom associé
ato - autographer|autore dell'autografo|auteur de l'autographe
att 330 attributed name|autore presunto|auteur présumé|supposed author|dubious author
auc 065 auctioneer|banditore d'asta|commissaire-priseur
aud 090 author of dialog|dialoghista|dialoguiste
aue - audio engineer|tecnico audio|ingénieur audio
aui 080 writer of introduction|prefatore|préfacier|author of introduction|writer of preface|writer of foreword|author of introduction, etc
aup - audio producer|produttore audio|producteur audio
aus 690 screenwriter|sceneggiatore|scénariste|drehbuchautor
aut 070,071 author|autore|auteur|autrice|verfasser|verfasserin|autor|joint author|writer
bdd 120 binding designer|progettista della legatura|concepteur de la reliure
bjd 140 bookjacket designer|autore della sovraccoperta|concepteur de la jaquette
bka - book artist|artista del libro|artiste du livre
bkd 130 book designer|grafico|maquettiste
bkp - book producer|produttore del libro|producteur du livre
blw - blurb writer|autore del risvolto|auteur du texte de présentation
bnd 110 binder|legatore|relieur|buchbinder
bpd 150 bookplate designer|autore dell'ex libris|dessinateur de l'ex-libris
brd - broadcaster|emittente|diffuseur
brl - braille embosser|stampatore braille|imprimeur en braille
bsl 160 bookseller|libraio|libraire
cad - casting director|direttore del casting|directeur de la distribution
cas - caster|fonditore|fondeur
ccp 245 conceptor|ideatore|concepteur
chr 200 choreographer|coreografo|chorégraphe
cli - client|committente|client
cll 170 calligrapher|calligrafo|calligraphe
clr - colorist|colorista|coloriste|colourist
clt - collotyper|fototipista|phototypeur
cmm 210 commentator for sound or film|cronista|commentateur audiovisuel
cmp 230,233,236 composer|compositore|compositeur|komponist
cmt 240 compositor|compositore tipografico|compositeur d'imprimerie
cnd 250,195 conductor|direttore d'orchestra|chef d'orchestre|dirigent
cng - cinematographer|direttore della fotografia|directeur de la photographie|director of photography
cns 190 censor|censore|censeur
coe - contestant-appellee|contestatore appellato|contestant intimé
col 206 collector|raccoglitore|collecteur
com 220 compiler|compilatore|compilateur|comp
con - conservator|conservatore|conservateur
cop - camera operator|operatore di ripresa|cadreur
cor - collection registrar|responsabile del registro|régisseur des collections
cos - contestant|contestatore|contestant
cot - contestant-appellant|contestatore appellante|contestant appelant
cou - court governed|tribunale regolato|tribunal régi
cov - cover designer|autore della copertina|concepteur de la couverture
cpc - copyright claimant|richiedente il copyright|demandeur du droit d'auteur
cpe - complainant-appellee|querelante appellato|plaignant intimé
cph 260 copyright holder|titolare del copyright|titulaire du droit d'auteur
cpl - complainant|querelante|plaignant
cpt - complainant-appellant|querelante appellante|plaignant appelant
cre - creator|creatore|créateur
crp - correspondent|corrispondente|correspondant
crr 270 corrector|correttore|correcteur
crt - court reporter|cancelliere|greffier
csl 255 consultant|consulente|consultant
csp - consultant to a project|consulente del progetto|consultant du projet
cst - costume designer|costumista|costumier
ctb 205,257 contributor|collaboratore|collaborateur|collaborator|mitwirkender
cte - contestee-appellee|contestato appellato|contesté intimé
ctg 180 cartographer|cartografo|cartographe
ctr - contractor|contraente|contractant
cts - contestee|contestato|contesté
ctt - contestee-appellant|contestato appellante|contesté appelant
cur 273 curator|curatore della mostra|commissaire d'exposition
cwt 212 commentator|commentatore|commentateur|commentator for written text|writer of added commentary
dbd - dubbing director|direttore del doppiaggio|directeur du doublage
dfd - defendant|convenuto|défendeur
dfe - defendant-appellee|convenuto appellato|défendeur intimé
dft - defendant-appellant|convenuto appellante|défendeur appelant
dgc - degree committee member|membro della commissione|membre du jury
dgg 295 degree granting institution|istituzione che conferisce il titolo|établissement de soutenance
dgs - supervisor of a degree|relatore|directeur de thèse
dis 305 dissertant|candidato|candidat
djo 303 disc jockey|disc jockey|disc-jockey|dj
dln - delineator|disegnatore|dessinateur
dnc 275 dancer|danzatore|danseur
dnr 320 donor|donatore|donateur|donante|schenker
dpc - depicted|soggetto raffigurato|sujet représenté
dpt - depositor|depositante|déposant
drm - draftsman|disegnatore tecnico|dessinateur technique
drt 300 director|regista|réalisateur|film director|regia|regie|regisseur|metteur en scène
dsr - designer|progettista|designer
dst 310 distributor|distributore|distributeur
dtc - data contributor|fornitore dei dati|fournisseur des données
dte 280 dedicatee|dedicatario|dédicataire
dtm - data manager|gestore dei dati|gestionnaire des données
dto 290 dedicator|dedicante|dédicateur
dub - doubtful author|autore incerto|auteur douteux
edc - editor of compilation|curatore della raccolta|éditeur du recueil
edd - editorial director|direttore editoriale|directeur éditorial
edm - editor of moving image work|montatore|monteur
edt 340 editor|curatore|éditeur scientifique|ed|eds|joint editor|joint ed|curatrice|a cura di|cur|herausgeber|herausgeberin|hrsg
egr 350 engraver|incisore|graveur
elg - electrician|elettricista|électricien
elt - electrotyper|galvanotipista|galvanotypeur
eng - engineer|ingegnere|ingénieur
enj - enacting jurisdiction|autorità emanante|autorité promulgatrice
etr 360 etcher|acquafortista|aquafortiste
evp - event place|luogo dell'evento|lieu de la manifestation
exp 365 expert|esperto|expert
fac - facsimilist|autore del facsimile|auteur du fac-similé
fds - film distributor|distributore cinematografico|distributeur du film
fld - field director|direttore dei lavori sul campo|directeur de terrain
flm 370 film editor|montatore|monteur
fmd - director of film|regista|réalisateur
fmk - filmmaker|cineasta|cinéaste
fmo 390 former owner|possessore|ancien possesseur|previous owner|provenance|provenienza|antico possessore|vorbesitzer|früherer eigentümer|antiguo poseedor
fmp - film producer|produttore cinematografico|producteur du film
fnd 400 funder|finanziatore|bailleur de fonds
fon 395 founder|fondatore|fondateur
fpy - first party|prima parte|première partie
frg 380 forger|falsario|faussaire
gdv - game developer|sviluppatore del gioco|développeur du jeu
gis - geographic information specialist|esperto di informazione geografica|géomaticien
grt 410 graphic technician|tecnico grafico|technicien graphique
his - host institution|istituzione ospitante|institution hôte
hnr 420 honoree|onorato|personne honorée|honouree
hst - host|conduttore|animateur d'émission
ill 440 illustrator|illustratore|illustrateur|illus|illustratrice|ilustrador
ilu 430 illuminator|miniatore|enlumineur
ink - inker|inchiostratore|encreur
ins 450 inscriber|autore della dedica manoscritta|auteur de l'envoi
inv 584 inventor|inventore|inventeur
isb 475 issuing body|ente emanante|collectivité éditrice|herausgebendes organ
itr 545 instrumentalist|strumentista|instrumentiste
ive 460 interviewee|intervistato|personne interviewée
ivr 470 interviewer|intervistatore|intervieweur
jud - judge|giudice|juge
jug - jurisdiction governed|giurisdizione regolata|juridiction régie
lbr - laboratory|laboratorio|laboratoire
lbt 480 librettist|librettista|librettiste
ldr - laboratory director|direttore del laboratorio|directeur du laboratoire
led - lead|responsabile|responsable
lee - libelee-appellee|citato appellato|cité intimé
lel - libelee|citato in giudizio|cité en justice
len - lender|prestatore|prêteur
let - libelee-appellant|citato appellante|cité appelant
lgd - lighting designer|progettista delle luci|éclairagiste
lie - libelant-appellee|ricorrente appellato|requérant intimé
lil - libelant|ricorrente|requérant
lit - libelant-appellant|ricorrente appellante|requérant appelant
lsa - landscape architect|architetto del paesaggio|architecte paysagiste
lse 490 licensee|licenziatario|titulaire de la licence
lso 500 licensor|licenziante|concédant de la licence
ltg 510 lithographer|litografo|lithographe
ltr - letterer|letterista|lettreur
lyr 520 lyricist|paroliere|parolier
mcp - music copyist|copista di musica|copiste de musique
mdc - metadata contact|referente per i metadati|contact pour les métadonnées
med - medium|medium|médium
mfp - manufacture place|luogo di fabbricazione|lieu de fabrication
mfr - manufacturer|fabbricante|fabricant
mka - makeup artist|truccatore|maquilleur
mod - moderator|moderatore|modérateur
mon 540 monitor|supervisore|superviseur
mrb - marbler|marmorizzatore|marbreur
mrk - markup editor|curatore della marcatura|responsable du balisage
msd - musical director|direttore musicale|directeur musical
mte 530 metal engraver|calcografo|graveur sur métal
mtk - minute taker|verbalizzante|rédacteur du procès-verbal
mup - music programmer|programmatore musicale|programmeur musical
mus - musician|musicista|musicien
mxe - mixing engineer|tecnico del missaggio|mixeur
nan - news anchor|conduttore del notiziario|présentateur du journal
nrt 550 narrator|narratore|narrateur|sprecher|erzähler
onp - onscreen participant|partecipante|intervenant
opn 555 opponent|controrelatore|examinateur
org 560 originator|promotore|initiateur
orm 557 organizer|organizzatore|organisateur
osp - onscreen presenter|presentatore in video|présentateur à l'écran
own - owner|proprietario|propriétaire|current owner
pad - place of address|luogo di destinazione|lieu de destination
pan - panelist|partecipante al dibattito|participant au débat
pat - patron|mecenate|mécène
pbd 651 publishing director|direttore della pubblicazione|directeur de publication
pbl 650 publisher|editore|éditeur commercial
pdr 637 project director|direttore del progetto|chef de projet
pfr 640 proofreader|correttore di bozze|correcteur d'épreuves
pht 600 photographer|fotografo|photographe
plt - platemaker|fotoincisore|clicheur
pma - permitting agency|ente autorizzante|organisme d'autorisation
pmn - production manager|direttore di produzione|directeur de production
pnc - penciller|autore delle matite|auteur des crayonnés
pop 620 printer of plates|stampatore delle tavole|imprimeur des planches
ppm 580 papermaker|cartaio|papetier
ppt 655 puppeteer|burattinaio|marionnettiste
pra - praeses|presidente della disputa|président de la soutenance
prc - process contact|referente|personne à contacter
prd 633 production personnel|personale di produzione|équipe de production
pre 605 presenter|presentatore|présentateur
prf 590,202,207,535,726 performer|interprete|interprète
prg 635 programmer|programmatore|programmeur
prm - printmaker|autore della stampa|auteur de l'estampe
prn - production company|casa di produzione|société de production
pro 630,665 producer|produttore|producteur
prp - production place|luogo di produzione|lieu de production
prs - production designer|scenografo di produzione|chef décorateur
prt 610 printer|tipografo|imprimeur|stampatore|drucker
prv - provider|fornitore|fournisseur
pta 582 patent applicant|richiedente il brevetto|demandeur du brevet
pte - plaintiff-appellee|attore appellato|demandeur intimé
ptf - plaintiff|parte attrice|partie demanderesse
pth 587 patent holder|titolare del brevetto|titulaire du brevet
ptt - plaintiff-appellant|attore appellante|demandeur appelant
pup - publication place|luogo di pubblicazione|lieu de publication
rap - rapporteur|relatore del rapporto|rapporteur
rbr 680 rubricator|rubricatore|rubricateur
rcd - recordist|fonico|preneur de son
rce 670 recording engineer|tecnico del suono|ingénieur du son
rcp 660 addressee|destinatario|destinataire|recipient
rdd - radio director|regista radiofonico|réalisateur radio
red - redaktor|redattore|rédacteur
ren - renderer|autore della resa grafica|auteur du rendu
res 595 researcher|ricercatore|chercheur
rev 675 reviewer|recensore|critique
rpc - radio producer|produttore radiofonico|producteur radio
rps - repository|istituto conservatore|dépositaire
rpt - reporter|giornalista|reporter
rpy - responsible party|parte responsabile|partie responsable
rse - respondent-appellee|resistente appellato|répondant intimé
rsg - restager|autore del riallestimento|auteur de la reprise
rsp - respondent|rispondente|répondant
rsr - restorationist|restauratore|restaurateur
rst - respondent-appellant|resistente appellante|répondant appelant
rth 673 research team head|direttore della ricerca|directeur de recherche
rtm 677 research team member|membro del gruppo di ricerca|membre de l'équipe de recherche
rxa 672 remix artist|autore del remix|remixeur
sad 695 scientific advisor|consulente scientifico|conseiller scientifique
sce - scenarist|soggettista|auteur du scénario
scl 705 sculptor|scultore|sculpteur
scr 700 scribe|copista|copiste
sde - sound engineer|ingegnere del suono|ingénieur du son
sds - sound designer|progettista del suono|concepteur sonore
sec 710 secretary|segretario|secrétaire
sfx - special effects provider|autore degli effetti speciali|auteur des effets spéciaux
sgd - stage director|regista teatrale|metteur en scène de théâtre
sgn 720 signer|firmatario|signataire
sht - supporting host|ente sostenitore|hôte de soutien
sll 753 seller|venditore|vendeur|vendor
sng 721 singer|cantante|chanteur
spk - speaker|oratore|orateur
spn 723 sponsor|patrocinatore|commanditaire|sponsoring body
spy - second party|seconda parte|seconde partie
srv - surveyor|topografo|arpenteur
std - set designer|scenografo|décorateur
stg - setting|ambientazione|cadre de l'action
stl - storyteller|cantastorie|conteur
stm - stage manager|direttore di scena|régisseur de scène
stn 725 standards body|ente di normazione|organisme de normalisation
str - stereotyper|stereotipista|stéréotypeur
swd - software developer|sviluppatore del software|développeur du logiciel
tad - technical advisor|consulente tecnico|conseiller technique
tau - television writer|autore televisivo|auteur pour la télévision
tcd - technical director|direttore tecnico|directeur technique
tch - teacher|docente|enseignant
ths 727 thesis advisor|relatore|directeur de thèse|degree supervisor
tld - television director|regista televisivo|réalisateur de télévision
tlg - television guest|ospite televisivo|invité de télévision
tlh - television host|conduttore televisivo|animateur de télévision
tlp - television producer|produttore televisivo|producteur de télévision
trc - transcriber|trascrittore|transcripteur
trl 730,735 translator|traduttore|traducteur|tr|trans|traduttrice|traductrice|trad|übersetzer|übersetzerin|traductor
tyd 740 type designer|disegnatore dei caratteri|dessinateur de caractères
tyg 750 typographer|impaginatore|typographe
uvp - university place|sede dell'università|lieu de l'université
vac - voice actor|doppiatore|comédien de doublage
vdg - videographer|videomaker|vidéaste
vfx - visual effects provider|autore degli effetti visivi|auteur des effets visuels
voc 755 vocalist|voce|voix
wac - writer of commentary|autore del commento|auteur du commentaire
wal - writer of added lyrics|autore dei testi aggiunti|auteur des paroles ajoutées
wam 770 writer of accompanying material|autore del materiale allegato|auteur du matériel d'accompagnement
wat - writer of added text|autore del testo aggiunto|auteur du texte ajouté
wdc - woodcutter|silografo|graveur sur bois de fil
wde 760 wood engraver|xilografo|graveur sur bois
wfs - writer of film story|autore del soggetto|auteur de l'histoire du film
wft - writer of intertitles|autore delle didascalie|auteur des intertitres
win - writer of the introduction|autore dell'introduzione|auteur de l'introduction
wit - witness|testimone|témoin
wpr - writer of the preface|autore della prefazione|auteur de la préface
wst - writer of supplementary textual content|autore dei testi complementari|auteur des textes complémentaires
wts - writer of television story|autore del soggetto televisivo|auteur de l'histoire télévisée`;
