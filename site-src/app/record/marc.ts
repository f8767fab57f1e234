// The MARC writers and their tables are loaded only for a MARC view or download.
export { toIso2709 } from "../../../records/formats/write/iso2709.ts";
export { MARCXML_HEAD, MARCXML_TAIL, toMarcxml } from "../../../records/formats/write/marcxml.ts";
export { toMarc } from "../../../records/mappings/back/to-marc.ts";
