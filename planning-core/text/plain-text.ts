const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
/** They have no width, and come along when text is copied from a web page or a right-to-left document. */
const UNSEEN = /[\u200B\u200E\u200F\u2060\uFEFF]/g;
const ODD_SPACES = /[\u00A0\u2007\u2009\u202F\u3000]/g;
const MINUS_SIGNS = /[−–‐‑‒]/g;

export const withPlainSpaces = (text: string): string => text.replace(UNSEEN, '').replace(ODD_SPACES, ' ');

/** East Asian keyboards type figures and marks at full width. */
export const withPlainWidths = (text: string): string => text.replace(FULL_WIDTH, (mark) => mark.normalize('NFKC'));

/** A number, a date or a position in the characters of an English keyboard. */
export const plainFigures = (text: string): string =>
  withPlainWidths(withPlainSpaces(text)).replace(MINUS_SIGNS, '-').trim();

/** In lower case, with single spaces for any punctuation. */
export const wordsOf = (text: string): string =>
  (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(' ');

/** "waveHeight" as "wave Height". */
export const withCapitalsParted = (text: string): string => text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
