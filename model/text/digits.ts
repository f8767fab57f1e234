/** Arabic, Persian, Thai, full-width, Devanagari and Bengali digits as the usual ones. */
export const plainDigits = (text: string): string =>
  text.replace(/[٠-٩۰-۹๐-๙０-９]|([०-९০-৯])/g, (digit, indic) => String((digit.charCodeAt(0) & 15) - (indic ? 6 : 0)));
