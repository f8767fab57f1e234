// The words of physical descriptions, folded, as parts of regular expressions.

const either = (text: string): string => text.trim().split(/\s+/).join("|");

/** Pages, leaves and columns. */
export const PAGE_UNITS = either(`
  pp? pag pages? pagine paginas? pagini pgs? s seiten sider? sidor sivua str stron[y]? stran[y]? blz old oldal sayfa lk lpp psl
  bls hlm tr trang sel selides leaves leaf ll? numb unnumbered ff? feuillets folhas hojas bl blatt cc? carte columns sheets
  с стр 页 頁 面 ページ 쪽 면 ص صفحه עמ עמודימ หน้า पृ पृष्ठ পৃ გვ էջ
`);

export const VOLUME_UNITS = either(`
  v(?!,|\\sp|-) vols? volum\\w+ t tom\\w+ bde? bande? pts? parts parties parti stimmen dl delen bind sv kot kotet cilt kn
`);

/** These need no word to end. */
export const UNSPACED_VOLUME_UNITS = either("册 冊 卷 巻 권 책 مج ج כרכימ");
