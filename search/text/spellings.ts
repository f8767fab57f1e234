/** British and American spellings, each without its ending. */
const STEMS = `
  colour/color labour/labor behaviour/behavior harbour/harbor honour/honor neighbour/neighbor humour/humor
  favour/favor flavour/flavor rumour/rumor armour/armor vapour/vapor tumour/tumor odour/odor endeavour/endeavor
  watercolour/watercolor centre/center theatre/theater fibre/fiber kilometre/kilometer catalogue/catalog
  programme/program defence/defense offence/offense licence/license encyclopaedia/encyclopedia
  archaeolog/archeolog palaeontolog/paleontolog gynaecolog/gynecolog haematolog/hematolog mediaeval/medieval
  paediatric/pediatric orthopaedic/orthopedic anaesthe/anesthe aluminium/aluminum sulphur/sulfur ageing/aging
  jewellery/jewelry modelling/modeling travelling/traveling traveller/traveler counselling/counseling
  labelling/labeling cataloguing/cataloging analyse/analyze`
  .trim()
  .split(/\s+/)
  .map((pair) => pair.split("/"));

const ENDING = /^(?:s|y|al|ed|ing|ful|ite|ites|hood|hoods|ical|ist|ists|sia|tic|tics)?$/;
const ISE = /^([a-z]{3,}i)([sz])(ation|ations|ational|ed|ing)$/;

/** The other usual spelling of a word, if it has one. */
export function otherSpellings(word: string): string[] {
  const [, stem, letter, ending] = ISE.exec(word) ?? [];
  if (stem) return [stem + (letter === "s" ? "z" : "s") + ending];
  for (const pair of STEMS) {
    const side = pair.findIndex((each) => word.startsWith(each) && ENDING.test(word.slice(each.length)));
    if (side >= 0) return [pair[1 - side] + word.slice(pair[side].length)];
  }
  return [];
}

/** Italian, French and Catalan articles and prepositions that lose their vowel before an apostrophe. */
export const ELIDED = new Set(
  "l d un all dell dall nell sull coll agl degl dagl negl sugl gl quest quell c j m n s t qu jusqu lorsqu puisqu".split(
    " ",
  ),
);
