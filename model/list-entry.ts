/** One line, row or record of a list that is checked against the catalogue. */
export interface ListEntry {
  /** As it is shown back. */
  given: string;
  /** As written: ISBNs, ISSNs, DOIs and control numbers. */
  numbers: string[];
  /** Words in no known order, as in a citation. An entry has either these or the fields below. */
  citation?: string;
  title?: string;
  authors?: string;
  publisher?: string;
  year?: string;
}
