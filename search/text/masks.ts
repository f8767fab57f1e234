export const isMask = (term: string): boolean => /[*?]/.test(term);

/** Tests a word against a term in which `*` stands for any letters and `?` for one. It never backtracks far. */
export function maskTest(term: string): (word: string) => boolean {
  const mask = [...term];
  return (word) => {
    const letters = /[\ud800-\udbff]/.test(word) ? [...word] : word;
    let [m, w, star, resume] = [0, 0, -1, 0];
    while (w < letters.length) {
      if (mask[m] === "*") [star, resume] = [m++, w];
      else if (mask[m] === "?" || mask[m] === letters[w]) [m, w] = [m + 1, w + 1];
      else if (star < 0) return false;
      else [m, w] = [star + 1, ++resume];
    }
    while (mask[m] === "*") m++;
    return m === mask.length;
  };
}
