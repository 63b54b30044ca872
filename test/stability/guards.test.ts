import { expect, it } from 'vitest';
import { leverFileText } from '../../planning-core/formats/lever-file.ts';
import { parseLeverTable } from '../../planning-core/formats/lever-text.ts';
import { workbookOf } from '../formats/workbook-of.ts';
import { assessBarge } from '../support/plans.ts';

const levers = (...leversM) => leversM.map((leverM, index) => ({ heelDeg: 10 * index, leverM }));
const tabled = (gzTable) =>
  assessBarge({ 'tow.gmM': 1, stability: { source: 'table', floodingDeg: 90, generalCriteria: true, gzTable } });

it('fails a table of KN, or in centimetres', () => {
  expect(tabled(levers(0, 0.18, 0.4, 0.6, 0.5, 0.1)).verdict).toBe('fit');
  expect(tabled(levers(0, 1.05, 2.1, 3.1, 3.7, 3.9)).failed).toEqual(['plan.stability.table']);
  expect(tabled(levers(0, 0.18, 40, 60, 50, 10)).failed).toEqual(['plan.stability.table']);
});

it('is not made fit by blanking the source of the levers, or the kind of anchor', () => {
  expect(assessBarge({ 'stability.hullKgM': 30 }).verdict).toBe('incomplete');
  expect(assessBarge({ 'outfit.anchorMassKg': 1 }).verdict).toBe('incomplete');
});

it.each([
  [{ 'tow.depthM': 8.1 }, true],
  [{ 'tow.depthM': 8.2 }, false],
  [{ 'tow.blockCoefficient': 0.9 }, true],
  [{ 'tow.blockCoefficient': 0.89 }, false],
])('takes %o for a pontoon: %s', (changes, isPontoon) => {
  const { checks } = assessBarge({ ...changes, 'stability.source': 'box' });
  expect(checks.some(({ id }) => id === 'plan.stability.range')).toBe(isPontoon);
});

it('holds anchor and cable to the class table once any of it is given', () => {
  const sized = { anchor: 'own', anchorMassKg: 900, cable: 'wire', cableLengthM: 270, cableMblKN: 300 };
  const outfit = { ...sized, tableAnchorKg: 900, tableChainM: 180, tableChainKN: 300 };
  const on = (changes) => assessBarge({ 'alsoBinding.BKI': true, outfit: { ...outfit, ...changes } });
  const anchors = (ids) => ids.filter((id) => id.includes('.anchor.'));
  expect(anchors([...on({}).failed, ...on({}).waiting])).toEqual([]);
  expect(anchors(on({ anchorMassKg: 899, cableLengthM: 269, cableMblKN: 299 }).failed)).toHaveLength(3);
  expect(anchors(on({ tableChainM: undefined }).waiting)).toEqual(['bki.anchor.cable']);
});

it('asks a drilling unit’s tug for a reserve, and a semi-submersible for no more than 10 kn', () => {
  const semi = (knots) =>
    assessBarge({
      'tow.kind': 'semi-submersible',
      'tow.resistanceCurve': [
        { speedKnots: 4, forceKN: 200 },
        { speedKnots: 8, forceKN: 800 },
      ],
      'route.speedKnots': knots,
    });
  // 200 kN, and 0.5 × 1.22 × 80 m² at 2.058 m/s and at 20 m/s.
  expect(semi(10).check('isc.pull.reserve').required).toBeCloseTo(200 + 0.207 + 19.52, 2);
  expect([10, 10.1].map((knots) => semi(knots).check('isc.speed.greatest').status)).toEqual(['pass', 'fail']);
});

it('reads the one sheet of figures in a workbook, and names a bad cell’s row', async () => {
  const read = async (sheets) => parseLeverTable(await leverFileText(workbookOf(sheets)));
  const table = [['GZ (m)', 'Heel (deg)'], [], [0.5, 10], [1.25, 20]];
  expect(await read({ Notes: [['As loaded']], GZ: table })).toEqual(levers(0, 0.5, 1.25));
  await expect(read({ Light: table, Loaded: table })).rejects.toThrow(/Light.*Loaded/);
  await expect(read({ GZ: [...table, [1.5]] })).rejects.toThrow('line 5');
  await expect(read({ Notes: [['As loaded']] })).rejects.toThrow('no sheet');
});
