import type { MappingTable } from "../../../model/mapping.ts";

/** Local fields and notes on price, copy, provenance and processing (310, 316-318, 345, 830) are left out. */
export const UNIMARC: MappingTable = {
  title: "200acehi",
  part: "200h",
  responsibility: "200fg",
  parallelTitle: "200d : 510aehi : 541aehi",
  uniformTitle: "500ahiklmnrsu : 501aekm : 503abe",
  formerTitle: "520aehi",
  variantTitle: "512ae : 513aehi : 514ae : 515ae : 516ae : 517ae : 518a : 530ab : 531ab : 532a : 540a",

  author: "700abcdf : 701abcdf : 710abcdefgh : 711abcdefgh : 720af : 721af",
  contributor: "702abcdf : 712abcdefgh : 722af : 730a",
  nameVariant: "790abd : 791ab : 900abd : 910ab",

  edition: "205abdfg",
  // Sudoc wrote 219 before 214 was agreed. $r and $s hold an early book's imprint and colophon as they are printed.
  place: "210a : 214|*0|a : 214|*#|a : 219|*0|a or 214|*1|a : 214|*2|a or 210e : 214a : 219a or 620d",
  publisher:
    "210c : 214|*0|c : 214|*#|c : 219|*0|c or 214|*1|c : 214|*2|c or 210g : 214c : 219c or 210r : 214r or 210s : 214s",
  date: "210d : 214|*0|d : 219|*0|d or 214|*#|d : 214|*1|d : 214|*2|d or 214|*4|d : 219|*4|d or 214d : 219d : 210h or 328d or 620f",
  year: "100a[9-12]",
  extent: "215acde",
  series: "225aehi : 410at0",

  subject: `600abcdfjxyz : 601abcdefjxyz : 602afjxyz : 604atjxyz : 605ahiklmnjxyz : 606ajxyz : 607ajxyz :
    608ajxyz : 610a : 615ax : 616acfjxyz : 617abcd`,
  dewey: "676a",
  lcc: "680ab",
  udc: "675a",
  classification: "686a",

  note: `206a : 207a : 208a : 300a : 302a : 303a : 304a : 305a : 306a : 307a : 308a : 311a : 312a : 313a : 314a :
    315a : 320a : 321a : 322a : 323a : 324a : 325a : 326ab : 333a : 334abc : 336a : 337a : 371a`,
  summary: "330a",
  contents: "327abcdefghi : 359bcdefghi",
  thesis: "328abcdez",

  language: "101a",
  country: "102a",
  isbn: "010a",
  issn: "011a",
  identifier: "001 : 003 : 013a : 017a : 020b : 035a : 072a : 073a",
  link: "856u",

  set: "461at0 : 462at0",
  volume: "463at0",
  component: "464at0 : 423at0",
  otherEdition: "451at0",
  otherFormat: "452at0xy : 455at0 : 456at0",
  original: "454at0",
  translation: "453at0",
  related: "421at0 : 422at0 : 43Xat0 : 44Xat0 : 470at0 : 481at0 : 482at0 : 488at0",
  keyword: "010z : 011fyz : 071a",
};
