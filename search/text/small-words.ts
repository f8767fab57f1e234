/** Articles, and the conjunctions and prepositions that cataloguers and readers drop or write as a sign. */
export const SMALL_WORDS: ReadonlySet<string> = new Set(
  `
  a an the and or of in on to for by at from with s etc
  il lo la i gli le l un uno una e ed o di d del dell della dello dei degli delle da dal dalla nel nella al alla per con
  les une et ou de des du en au aux sur pour par
  der die das den dem ein eine einer und oder von zu zur zum im fur mit
  el los las y os as um uma do dos em het een van och og et ad и
`
    .trim()
    .split(/\s+/),
);
