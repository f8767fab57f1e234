// The words of edition statements, folded and romanized.
import { words } from "./list.ts";

const LATER = `
  rev riv new nuova nouv neu nuev nova enl ampl aument augm accr erw verb verm uberarb corr updated aggiorn actualiz
  expanded abridged ridott herz gewijz omarb utok uud korj tayd popr uzup zmien rozsz preprac oprav dopl rozsir atdolg
  jav\\b javit bov\\b bovit genislet gozden ispr dop\\b dopoln pererab anatheor munaqqah mazid`;

/** An edition statement with a word that begins like one of these is not that of a first edition. */
export const LATER_EDITION = new RegExp(
  `\\b(?:${LATER.trim().split(/\s+/).join("|")})|[修增改补校]订|增补|新版|개정|증보|منقح|مزيد|מתוקנ|מורחב`,
);

/** Chinese, Japanese and Korean have words of their own for the first edition. */
export const FIRST_EDITION = /初版|초판|\b(?:chu ban|shohan|ch'?op'?an)\b/;

/** Made for other readers, so a library that holds one says so. */
export const SPECIAL_EDITION =
  /\b(?:teacher|instructor|lehrer|docent|professeur|uncorrected|proofs?\b|advance|abridged|ridott|abrege|gekurzt)/;

/** Issued by another publisher, under licence. */
export const LICENSED_EDITION = /\b(?:lizenz|licenza|club|buchgemeinschaft)/;

/** Numbers beside these count printings, not editions. */
export const PRINTINGS = words(`
  printing print impression impr reprint reprinted thousand ristampa rist migliaio tirage mille nachdruck nachdr tausend
  tsd druck reimpresion reimp reimpr
  oplag opplag tryckning dodruk dotisk 刷 次 쇄
`);

export const EDITION_WORDS = words(`
  ed edn edition editions edizione ediz edicion edicao editio aufl auflage ausg ausgabe druk uitg uppl udg utg wyd vyd изд
  издание 版 第
  uitgave upplaga upplagan udgave utgave painos wydanie vydani vydanie kiad kiadas editia baski basim izdanje cetakan
  видання вид έκδοση έκδ ط طبعة الطبعة tabah מהדורה mahadurah 本 판 ban han pan di dai
`);
