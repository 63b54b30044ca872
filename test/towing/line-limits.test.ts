import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hang, hangAcross } from '../../planning-core/towing/catenary.ts';
import { LONGEST_LINE_M, longestClearM, surgedTensionKN } from '../../planning-core/towing/line-limits.ts';
import { paidOut } from '../../planning-core/towing/line-parts.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const part = (longestM, heaviestKNPerM) =>
  fc.record({
    lengthM: between(1, longestM),
    submergedWeightKNPerM: fc.oneof(between(0.001, heaviestKNPerM), fc.constant(0)),
    axialStiffnessKN: between(3.5, 6).map((power) => 10 ** power),
  });
const line = fc.tuple(part(2000, 0.4), fc.array(part(80, 2), { maxLength: 2 })).map(([main, rest]) => [main, ...rest]);
const tensionKN = between(-1, 3.5).map((power) => 10 ** power);
const SEEDED = { seed: 8, numRuns: Number(process.env.TOWPLAN_PROPERTY_RUNS ?? 500) };

it('gives a length that clears, when one metre more does not', () => {
  const isLongest = fc.property(line, tensionKN, between(0.1, 1000), (parts, lowKN, sagM) => {
    const clearM = longestClearM(parts, lowKN, sagM);
    const sagAt = (outM) => hang(paidOut(parts, outM), lowKN).sagM;
    if (clearM > 0) expect(sagAt(clearM)).toBeLessThanOrEqual(sagM);
    if (clearM < LONGEST_LINE_M) expect(sagAt(clearM + 1)).toBeGreaterThan(sagM);
  });
  fc.assert(isLongest, SEEDED);
});

it('finds the peak tension that a bracketed search finds', () => {
  const agrees = fc.property(line, tensionKN, between(0, 6), (parts, meanKN, surgeM) => {
    const expectedKN = hangAcross(parts, hang(parts, meanKN).spanM + surgeM, 0, meanKN).endTensionKN;
    expect(surgedTensionKN(parts, meanKN, surgeM) / expectedKN).toBeCloseTo(1, 5);
  });
  fc.assert(agrees, SEEDED);
});
