import type { MappingTable } from "../../../model/mapping.ts";

/** Local fields (9XX, X9X) and notes on acquisition, provenance and processing (541, 561, 583) are left out. */
export const MARC21: MappingTable = {
  title: "245abfgknps",
  part: "245n",
  responsibility: "245c",
  parallelTitle: "246|*1|abnp : 242abnp",
  uniformTitle: "130adfklmnoprs : 240adfklmnoprs : 243adfklmnoprs",
  formerTitle: "247abnp",
  variantTitle: "246abnp : 210ab : 222ab",
  workTitle: "700tmnpr : 710tmnpr : 711tp : 730amnpr : 740anp",

  author: "100abcdq : 110abcdn : 111acdenq",
  contributor: "700abcdq : 710abcdn : 711acdenq : 720a",
  nameVariant: "790abc : 791ab : 900abc : 910ab",

  edition: "250ab : 254a",
  place: "260a : 264|*1|a or 264|*0|a : 264|*2|a : 264|*#|a or 264|*3|a : 260e",
  publisher: "260b : 264|*1|b : 261a : 262b or 264|*0|b : 264|*2|b : 264|*#|b or 264|*3|b : 260f",
  date: "260c : 264|*1|c or 264c : 260g or 502d : 245f",
  year: "008[7-10]",
  extent: "300abce",
  series: "440anp : 490a : 400tp : 410tp : 411tp : 800tnp : 810tp : 811tp : 830anp",

  subject: `600abcdqtnpvxyz : 610abcdtnpvxyz : 611acdenqtvxyz : 630adfklnpsvxyz : 647acdvxyz : 648avxyz :
    650abvxyz : 651avxyz : 653a : 655avxyz : 662abcdfgh`,
  dewey: "082a : 083a",
  lcc: "050ab",
  udc: "080a",
  sudoc: "086|0*|a : 086|#*|a",
  classification: "084a : 060a",

  note: `255a : 310ab : 362a : 383abc : 384a : 500a : 501a : 504a : 506acf : 508a : 511a : 513ab : 515a : 518adop : 521a : 522a : 525a :
    530a : 534pabct : 538a : 545ab : 546ab : 550a : 555a : 580a : 586a`,
  summary: "520ab",
  contents: "505agrt",
  thesis: "502abcdg",

  language: "008[35-37] : 041ad",
  country: "008[15-17] : 044ac",
  isbn: "020a",
  issn: "022a",
  identifier: "001 : 010a : 015a : 016a : 024a : 035a",
  link: "856u",

  host: "773tasw",
  component: "774tasw",
  otherEdition: "775tasw",
  otherFormat: "776taswxz",
  original: "765tasw",
  translation: "767tasw",
  related: "770tasw : 772tasw : 777tasw : 780tasw : 785tasw : 787tasw",
  keyword: "020z : 022lyz : 028a : 088a",
};
