// The words of publishers' names.
import { words } from "./list.ts";

/** These tell no publisher, place or corporate body from another. */
export const TRADE_WORDS = words(`
  publisher publishers publishing published publications publication pub publ pubs press books book house company co inc
  incorporated ltd limited corp corporation sons son brothers bros printed printer printers printing print pr sold sale
  distributed distributor distribution etc not identified unknown sn sl np place author authors university univ
  editore editori editrice edizioni edizione ed edit editoriale casa tip tipografia tipografica stab stabilimento stamperia
  libreria fratelli flli figli spa srl presso coi tipi editeur editeurs edition editions librairie presses imprimerie impr
  imp chez cie fils freres verlag verl gmbh druck editorial ediciones editora imprenta uitgeverij forlag изд во издательство
  audio audiobooks media new st san saint quot amp american national international nazionale nationale
  city county town comune provincia regione ville stadt
  apud typis officina typographia uitgever uitg drukkerij forlaget forlags bokforlag ab aktiebolag oy osakeyhtio kustannus
  kustannusosakeyhtio wydawnictwo wydawnictwa wydawnictw wydawniczy wydawnicza wydaw wyd oficyna druk drukarnia nakl nakladem
  nakladatelstvi vydavatelstvi vydavatelstvo kiado konyvkiado editura tipografia livraria edicoes ltda libreria
  yayinlari yayinevi yayincilik kitabevi matbaasi basimevi zalozba naklada penerbit видавництво вид тип типография
  εκδόσεις εκδοτικός οίκος دار مكتبة مطبعة منشورات للنشر والتوزيع dar maktabat matbaat manshurat הוצאת הוצאה לאור דפוס hotsaat
  chu ban she chubanshe shu dian shoten shobo shuppan shuppansha chulpansa
`);

/** Many publishers have one of these in their names. */
export const COMMON_IN_NAMES = words(`
  john james william george charles henry thomas robert richard edward joseph david giovanni giuseppe antonio carlo jean pierre
  gallery galleries museum library college school academy foundation state
  galleria museo biblioteca istituto universita fondazione galerie musee bibliotheque institut universite fondation
  universitat universitatsverlag deutscher deutsche universidad universidade instituto
  instytut panstwowy panstwowe zaklad zaklady statni государственное гос литература литературы лит
`);

/** The same as `TRADE_WORDS`, in scripts that write them without a space. */
export const TRADE_ENDINGS =
  /株式会社|有限公司|出版事业公司|出版[社会部]?|印书馆|书[店房局院]|公司|도서출판|출판[사부]?/g;

/** Book clubs reprint other publishers' books page for page. */
export const BOOK_CLUB =
  /book club|book-of-the-month|club (?:degli|del libro|du livre|fran[cç]ais)|euroclub|france loisirs|c[ií]rculo d[eo] l|buchgemeinschaft|b[uü]chergilde|buchclub|lesering|bokklubb|bogklub/i;

/** A government's printer stands in one record where the issuing body stands in another. */
export const STATE_PRINTER =
  /\bg\W*p\W*o\b|\bgov\S* (print|pub)|\bsup\S* of doc|\bh\W*m\W*s\W*o\b|stationery off|(queen|king|state)\S* print|poligrafico|imprimerie nationale/i;
