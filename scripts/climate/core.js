// What the climate scripts share with the program, which is TypeScript.
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { runnerImport } from 'vite';

export const load = async (path) => (await runnerImport(path)).module;
const { coastIn, waveZonesOf } = await load('./data/build-atlas.ts');

export const { gridOf, heightOfStepM, tailOfStep, MONTHS, TRAITS, WAVE_GRID, WIND_GRID, WIND_STEP_MPS } = await load(
  './planning-core/climate/climate-grid.ts',
);
export const { longitudeNear, roughDistanceNm } = await load('./planning-core/route/geodesy.ts');
export const { clamp, findZero, maxBy, sumOf } = await load('./planning-core/numeric.ts');

export const RADIANS = Math.PI / 180;
export const byMonth = (valueOf) => Array.from({ length: MONTHS }, (_, month) => valueOf(month));
/** 0 up to `from`, rising straight to 1 at `to`. */
export const ramp = (value, [from, to]) => clamp((value - from) / (to - from), 0, 1);
export const meanOf = (items, valueOf = (item) => item) => sumOf(items, valueOf) / items.length;

export const readCoast = () => coastIn(new Uint8Array(inflateSync(readFileSync('data/atlas/coast.bin'))));
const { meanSea } = await load('./planning-core/weather/scatter.ts');
const { zoneScatter } = await load('./planning-core/weather/wave-zone.ts');

export const readZones = () =>
  waveZonesOf(readFileSync('data/atlas/wave-zones.csv', 'utf8')).map((zone) => ({
    ...zone,
    meanHeightM: meanSea(zoneScatter(zone.parameters)).meanHeightM,
  }));

/** The cells that share a side with this one. */
export function neighboursOf(cell, { columns, cells }) {
  const rowStart = cell - (cell % columns);
  const beside = [1, columns - 1].map((shift) => rowStart + ((cell + shift) % columns));
  return [...beside, cell - columns, cell + columns].filter((other) => other >= 0 && other < cells);
}

/** Fills the gaps in `values` from their edges inwards, each with what `merge` makes of its known neighbours. */
export function fillGaps(values, grid, merge) {
  let gaps = [...values.keys()].filter((cell) => values[cell] === undefined);
  while (gaps.length > 0) {
    const known = gaps.map((cell) => neighboursOf(cell, grid).flatMap((other) => values[other] ?? []));
    gaps.forEach((cell, index) => (values[cell] = known[index].length > 0 ? merge(known[index]) : undefined));
    gaps = gaps.filter((cell) => values[cell] === undefined);
  }
  return values;
}
