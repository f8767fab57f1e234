// Cyrillic and Greek in Latin letters, as the Library of Congress writes Russian and Greek, without its accents.

const table = (text: string): Map<string, string> =>
  new Map(
    text
      .trim()
      .split(/\s+/)
      .map((entry) => entry.split("=") as [string, string]),
  );

// One table serves every language: a spreadsheet does not say which it is in, and must read like the MARC beside it.
const LETTERS = table(`
  а=a б=b в=v г=g д=d е=e ж=zh з=z и=i к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u ф=f х=kh ц=ts ч=ch ш=sh щ=shch ъ= ы=y ь=
  э=e ю=iu я=ia і=i є=ie ґ=g ѣ=e ѳ=f ѵ=i ђ=d ј=j љ=lj њ=nj ћ=c џ=dz ѕ=dz
  α=a β=v γ=g δ=d ε=e ζ=z η=e θ=th ι=i κ=k λ=l μ=m ν=n ξ=x ο=o π=p ρ=r σ=s ς=s τ=t υ=y φ=ph χ=ch ψ=ps ω=o
`);

const GREEK_NAMES = table(`
  α=alpha β=beta γ=gamma δ=delta ε=epsilon ζ=zeta η=eta θ=theta ι=iota κ=kappa λ=lambda μ=mu ν=nu ξ=xi π=pi ρ=rho σ=sigma
  τ=tau φ=phi χ=chi ψ=psi ω=omega
`);
const GREEK_NUMERALS = ["α", "β", "γ", "δ", "ε", "στ", "ζ", "η", "θ", "ι", "ια", "ιβ"];

export const ALPHABETS = /[\u0370-\u04ff\u1f00-\u1fff]/;

function latinLetter(letter: string): string {
  const small = letter.toLowerCase();
  const latin = LETTERS.get(small) ?? letter;
  return small === letter ? latin : latin.charAt(0).toUpperCase() + latin.slice(1);
}

function fromGreek(text: string): string {
  // Where no Greek word is, a letter is a symbol, which other cataloguers spell out: "[beta]-blockers".
  if (!/\p{sc=Greek}{2}/u.test(text) && /[a-z]{2}/i.test(text))
    return text.replace(/\p{sc=Greek}/gu, (letter) => ` ${GREEK_NAMES.get(letter.toLowerCase()) ?? letter} `);
  return text
    .replace(/(?<!\p{L})(\p{sc=Greek}{1,2})(?:[΄´ʹ]|['’](?! ?\p{Ll}))/gu, (all, letters: string) => {
      const value = GREEK_NUMERALS.indexOf(letters.toLowerCase()) + 1;
      return value > 0 ? String(value) : all;
    })
    .replace(/(?<=\d)(?:ος|η|ο)(?!\p{L})/gu, "")
    .replace(/(?<=[αεο])υ/gi, "u");
}

/** Keeps capitals, which are the only sign of a place's name. */
export function romanize(text: string): string {
  if (!ALPHABETS.test(text)) return text;
  const bare = text.normalize("NFD").replace(/(?<=[\u0370-\u04ff])\p{M}+/gu, "");
  return (
    (/\p{sc=Greek}/u.test(bare) ? fromGreek(bare) : bare)
      // Roman numerals are typed with the Cyrillic letters that look the same.
      .replace(/(?<!\p{L})[ХІXIV]{2,}(?!\p{L})/gu, (numeral) => numeral.replaceAll("Х", "X"))
      .replace(/(?<=\d)-[ейяо]{1,2}(?!\p{L})|(?<=\d)-(?:и|го)(?!\p{L})/gu, "")
      .replace(/[\u0370-\u04ff]/g, latinLetter)
      .normalize("NFC")
  );
}
