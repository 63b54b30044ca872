import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadAtlas } from '../../data/index.ts';
import { runCalculator } from '../../planning-core/calculators/catalogue.ts';
import { buildWaveGrid, buildWindGrid } from '../../planning-core/climate/climate-grid.ts';
import { seaClimateAt } from '../../planning-core/climate/sea-climate.ts';
import { sumOf } from '../../planning-core/numeric.ts';
import { meanSea } from '../../planning-core/weather/scatter.ts';

const atlas = await loadAtlas();
const at = (lat, lon, month) => seaClimateAt({ lat, lon }, month, atlas);
const anyPlace = [
  fc.integer({ min: -9000, max: 9000 }).map((hundredths) => hundredths / 100),
  fc.integer({ min: -18_000, max: 18_000 }).map((hundredths) => hundredths / 100),
  fc.integer({ min: 1, max: 12 }),
];

describe('everywhere', () => {
  it('holds a real sea and wind in every cell and month', () => {
    const isWithin = (steps, low, high) => steps.every((step) => step >= low && step <= high);
    // 0.3 to 6.4 m; 1.5 to 4.2 means; 1 to 20 m/s.
    expect(isWithin(atlas.waves.heightSteps, 28, 106)).toBe(true);
    expect(isWithin(atlas.waves.tailSteps, 15, 42)).toBe(true);
    expect(isWithin(atlas.windSteps, 10, 200)).toBe(true);
    expect(isWithin(atlas.waves.zones, 1, 104)).toBe(true);
    expect(atlas.waves.zones.includes(18)).toBe(false);
  });

  it('gives a scatter that agrees with its figures, and reaches past a 10-year sea', () => {
    const examples = [
      [90, 0, 1],
      [-90, 180, 7],
    ];
    const agrees = fc.property(...anyPlace, (lat, lon, month) => {
      const { scatter, meanHeightM, p99HeightM } = at(lat, lon, month);
      const shareAbove = (limitM) => sumOf(scatter, ({ heightM, weight }) => (heightM > limitM ? weight : 0));
      expect(shareAbove(0)).toBeCloseTo(1, 8);
      expect(Math.abs(meanSea(scatter).meanHeightM - meanHeightM)).toBeLessThan(0.1);
      expect(shareAbove(p99HeightM - 0.25)).toBeGreaterThan(0.0099);
      expect(shareAbove(p99HeightM + 0.25)).toBeLessThan(0.0101);
      expect(scatter.at(-1).heightM).toBeGreaterThan(1.5 * p99HeightM);
    });
    fc.assert(agrees, { seed: 4, numRuns: 200, examples });
  });

  it('is the same throughout a cell, a turn of the chart away, and by name all year', () => {
    const isSame = fc.property(...anyPlace, (lat, lon, month) => {
      const twin = { lat: Math.floor(2 * lat) / 2 + 0.1, lon: Math.floor(2 * lon) / 2 + 360.4 };
      const [{ scatter, ...figures }, other] = [at(lat, lon, month), seaClimateAt(twin, month, atlas)];
      expect(other).toMatchObject(figures);
      expect(other.scatter).toBe(scatter);
      expect(at(lat, lon, 1).name).toBe(figures.name);
    });
    fc.assert(isSame, { seed: 4, numRuns: 100 });
  });

  it('has no seam at 180° or at a zone’s edge', () => {
    for (const month of [1, 7]) {
      for (let lon = 160; lon < 200; lon += 0.5) {
        const ratio = at(35, lon, month).meanHeightM / at(35, lon + 0.5, month).meanHeightM;
        expect(Math.abs(ratio - 1)).toBeLessThan(0.13);
      }
    }
  });
});

it.each([
  ['the open Atlantic', 45, -30, 'Zone 16, seasonal', 'fair'],
  ['the coast of Portugal', 39, -9.9, 'Near zone 25, seasonal', 'rough'],
  ['the Java Sea', -5, 111, 'Enclosed sea, from wind', 'rough'],
  ['the Makassar Strait', -2, 118, 'Enclosed sea, from wind', 'rough'],
  ['the Channel', 50.2, -1, 'Enclosed sea, from wind', 'rough'],
  ['the Mediterranean', 35, 18, 'Enclosed sea, from wind', 'rough'],
  ['the Red Sea', 20, 38.5, 'Enclosed sea, from wind', 'rough'],
  ['the Southern Ocean', -58, 100, 'Near zone 100, seasonal', 'poor'],
  ['the Danube', 44, 25, 'Enclosed sea, from wind', 'poor'],
])('names its source in %s', (_, lat, lon, name, trust) => {
  expect(at(lat, lon, 1)).toMatchObject({ name, trust });
});

it.each([
  ['the North Atlantic winter', [50, -30, 1], [50, -30, 7]],
  ['the south-west monsoon', [15, 62, 7], [15, 62, 1]],
  ['the north-east monsoon', [15, 114, 12], [15, 114, 5]],
  ['the south coast of Java, against its north', [-8.7, 110, 7], [-6.3, 110, 7]],
  ['the west of Ireland, against the Irish Sea', [53.5, -10.7, 1], [53.5, -5.2, 1]],
])('is much rougher in %s', (_, rough, calm) => {
  expect(at(...rough).meanHeightM).toBeGreaterThan(1.6 * at(...calm).meanHeightM);
});

it('keeps the ocean’s swell right up to an open coast', () => {
  // Off Cabo da Roca, in a cell whose other water is the Tagus.
  expect(at(38.7, -9.49, 1).meanHeightM).toBeGreaterThan(0.7 * at(38.7, -10.2, 1).meanHeightM);
});

it('refuses a month or a position that is none, and a grid of the wrong size', () => {
  for (const month of [0, 13, 1.5, NaN]) expect(() => at(0, 0, month)).toThrow(`there is no month ${month}`);
  expect(() => at(NaN, 0, 1)).toThrow('needs a latitude and a longitude');
  expect(() => at(0, Infinity, 1)).toThrow('needs a latitude and a longitude');
  expect(() => buildWaveGrid(new Uint8Array(5))).toThrow('holds 5 figures');
  expect(() => buildWindGrid(new Uint8Array(5))).toThrow('holds 5 figures');
});

describe('the calculator', () => {
  const input = { lat: 45, lon: -30, month: 2 };

  it('gives the model’s figures and their source', () => {
    const { meanHeightM, p99HeightM, meanWindMps } = at(45, -30, 2);
    expect(runCalculator('sea-climate', input, atlas)).toEqual({
      meanHeightM: expect.closeTo(meanHeightM, 2),
      p99HeightM: expect.closeTo(p99HeightM, 2),
      meanWindMps: expect.closeTo(meanWindMps, 2),
      source: 'Zone 16, seasonal',
      trust: 'fair',
    });
  });

  it('names what is wrong', () => {
    expect(() => runCalculator('sea-climate', { ...input, month: 0 }, atlas)).toThrow(/month.*from 1 to 12/i);
    expect(() => runCalculator('sea-climate', { ...input, month: 1.5 }, atlas)).toThrow('no month 1.5');
    expect(() => runCalculator('sea-climate', { ...input, lat: 91 }, atlas)).toThrow(/lat.*from -90 to 90/i);
    expect(() => runCalculator('sea-climate', input)).toThrow('needs the atlas');
  });
});
