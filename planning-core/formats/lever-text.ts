import { InputError } from '../input-error.ts';
import type { LeverPoint } from '../plan/field-types.ts';
import { quoted } from '../text/number-text.ts';
import { readTwoColumns, type TwoColumns } from './two-columns.ts';

/** KN is the lever about the keel, which a booklet tables beside GZ. */
const OTHER_MEASURES = /(?<![a-z])(cm|mm|ft|feet|rad|kn)\b/i;

const LEVERS: TwoColumns<keyof LeverPoint> = {
  columns: [
    {
      key: 'heelDeg',
      name: 'heel',
      title: /^(?!.*(gz|lever|arm|moment|trim|flood))(.*\b(heel|angle)\b|deg|phi|theta|φ|θ)/,
      unit: '°',
      isSmall: true,
    },
    { key: 'leverM', name: 'GZ', title: /^(gz|(righting )?(lever|arm))\b(?!.*(area|kn))/, unit: 'm', isSmall: true },
  ],
  needs: 'a heel in degrees and a GZ in metres',
  checkWords(line) {
    const other = OTHER_MEASURES.exec(line)?.[0];
    if (other) {
      throw new InputError(
        `the table must be in degrees and metres of GZ, not ${quoted(other)}, unless a title such as GZ (cm) heads the column`,
      );
    }
  },
};

/** Heels and their GZ, under any lines of titles. A table that omits upright starts from 0. */
export function parseLeverTable(text: string): LeverPoint[] {
  const points = readTwoColumns(text, LEVERS).map(({ heelDeg, leverM }) => ({ heelDeg, leverM }));
  return (points[0]?.heelDeg ?? 0) > 0 ? [{ heelDeg: 0, leverM: 0 }, ...points] : points;
}
