import type { HoldingsPreset } from "../../../model/mapping.ts";
import type { Flavour } from "../../../model/record/marc.ts";

/**
 * Where a field keeps the facts of a copy. Only the subfields named here are ever published. Subfields are joined in
 * the order given, and those after a `|` are used if those before it are empty. Patterns are matched with `lineOf`.
 */
export interface CopyLayout {
  field: string;
  /** Each of these subfields is tried as an ISIL or code. */
  library?: string;
  /** The library's name, shown as the location of a copy whose library is not in the directory. */
  libraryName?: string;
  location?: string;
  shelfmark?: string;
  extent?: string;
  /** What a run lacks. */
  gaps?: string;
  note?: string;
  status?: string;
  onOrder?: string[];
  hidden?: string[];
  unknownLibrary?: "keep" | "omit";

  /** The name that `holdings` knows it by. */
  preset?: HoldingsPreset;
  flavour?: Flavour;
  /** Shows that a field has this layout, whatever system the record is from. */
  shape?: RegExp;
  /** Is enough to show it once the system is known. */
  looseShape?: RegExp;
  /** Each site chooses the tag, so 852, ITM or any from 900 to 999 will do. */
  anyTag?: true;
  /** The copy is lost, withdrawn or kept from the public. */
  gone?: RegExp;
  ordered?: RegExp;
  notForLoan?: RegExp;
  /** Where the record has the shelfmark of a copy that has none of its own, as a mapping rule. */
  recordShelfmark?: string;
  /** The subfield with the number of the item's holdings record. */
  link?: string;
  /** The field stands beside a record's 852s. Any other lists their items, and replaces them. */
  besides?: true;
  /** Subfields of a standard field that hold a barcode or a price in this layout. */
  private?: string;
}
