import type { Plan } from '../plan/plan-schema.ts';

/** The TrueType files that the documents are set in. */
export interface Fonts {
  regular: Uint8Array;
  bold: Uint8Array;
  /** For Chinese and Japanese. It is 10 MB, so it is loaded only for a plan that needs it. */
  eastAsian?: Uint8Array | undefined;
}

/** Only from the CJK blocks on: the middle dot and some accents count as Han too. */
export const hasEastAsianText = (text: string): boolean =>
  /(?=[\u2E80-\u{10FFFF}])[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\u3000\uFF01-\uFF5E]/u.test(text);

export const needsEastAsianFont = (plan: Plan): boolean => hasEastAsianText(JSON.stringify(plan));
