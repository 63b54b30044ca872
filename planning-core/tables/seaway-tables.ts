import { range, rollup } from 'd3-array';
import type { Pace } from '../assessment/paces.ts';
import { hoursOf, type RouteSeaway, type Seaway } from '../assessment/seaway.ts';
import { sumOf } from '../numeric.ts';
import { formatNumber, formatOrBlank } from '../text/format.ts';
import { TRUST_LABELS } from '../weather/local-sea.ts';
import { monthName } from '../weather/months.ts';
import type { Scatter, SeaState } from '../weather/scatter.ts';
import { figures, words, type Table } from './table.ts';

/** Half of the last digit shown, in parts per thousand. */
const LEAST_SHOWN = 0.5;

export function safePeriodTable({ whole, parts }: RouteSeaway): Table {
  return {
    title: 'Safe period, BKI 3.D.2.3',
    columns: [
      words('Part'),
      figures('NM'),
      figures('hm, m'),
      figures('tm, s'),
      figures('Vs, kn'),
      figures('Tsm, h'),
      figures('Ts, h'),
      figures('Hd, m'),
    ],
    rows: [whole, ...parts].map(({ name, distanceNm, meanHeight, meanPeriod, balanceSpeed, timing }) => [
      timing ? name : `${name} (no headway)`,
      formatOrBlank(distanceNm, 0),
      formatOrBlank(meanHeight.value, 2),
      formatOrBlank(meanPeriod.value, 1),
      formatOrBlank(balanceSpeed?.value, 1),
      formatOrBlank(timing?.steaming.value, 0),
      formatOrBlank(timing?.safePeriod.value, 0),
      formatOrBlank(timing?.designWave.value, 1),
    ]),
    note: 'hm and tm: mean wave height and period. Vs: speed at which pull equals resistance in that sea. Tsm: steaming time at the lesser of Vs and the planned speed. Ts: safe period. Hd: the design wave, a single wave’s height exceeded once in Ts.',
  };
}

/** Neighbouring stretches that share a source make one row. */
export function sourcesTable({ paces }: Seaway): Table {
  const keyOf = ({ sea }: Pace): string => `${sea.name} ${sea.trust}`;
  const runs: [Pace, ...Pace[]][] = [];
  for (const pace of paces) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(pace)) run.push(pace);
    else runs.push([pace]);
  }
  return {
    title: 'Wave statistics along the route',
    columns: [
      words('Source'),
      figures('Run, NM'),
      words('Month'),
      figures('Time'),
      figures('Hs, m'),
      figures('Wind, m/s'),
      words('Trust'),
    ],
    rows: runs.map((run) => {
      const [{ sea, fromNm }] = run;
      const mean = (valueOf: (pace: Pace) => number): number =>
        sumOf(run, (pace) => valueOf(pace) * pace.hours) / hoursOf(run);
      return [
        sea.name,
        `${formatOrBlank(fromNm, 0)}–${formatOrBlank(run.at(-1)?.toNm, 0)}`,
        sea.trust === 'own' ? 'Any' : [...new Set(run.map(({ month }) => monthName(month)))].join(', '),
        `${formatOrBlank((100 * hoursOf(run)) / hoursOf(paces), 0)} %`,
        formatOrBlank(
          mean(({ weather }) => weather.waveHeightM),
          1,
        ),
        formatOrBlank(
          mean(({ weather }) => weather.windMps),
          1,
        ),
        TRUST_LABELS[sea.trust],
      ];
    }),
    note: 'Hs and wind are means for the month.',
  };
}

/** In classes of 1 m and 1 s. The last row and the outer columns take in the rare seas beyond them. */
export function scatterTable(scatter: Scatter): Table {
  const perThousand = (within: (sea: SeaState) => boolean): number =>
    1000 * sumOf(scatter.filter(within), ({ weight }) => weight);
  const classes = range(31);
  const highest = classes.findLast((heightM) => perThousand((sea) => sea.heightM >= heightM) >= LEAST_SHOWN) ?? 0;
  const shortest = classes.find((periodS) => perThousand((sea) => sea.periodS < periodS + 1) >= 4 * LEAST_SHOWN) ?? 0;
  const longest =
    classes.findLast((periodS) => perThousand((sea) => sea.periodS >= periodS) >= 4 * LEAST_SHOWN) ?? shortest;
  const periods = range(shortest, longest + 1);
  const periodClass = ({ periodS }: SeaState): number => Math.min(longest, Math.max(shortest, Math.floor(periodS)));
  const shares = rollup(
    scatter,
    (seas) => 1000 * sumOf(seas, ({ weight }) => weight),
    ({ heightM }) => Math.min(highest, Math.floor(heightM)),
    periodClass,
  );
  const rows = range(highest + 1).map((heightM) => [
    heightM === highest ? `${heightM}+` : `${heightM}–${heightM + 1}`,
    ...periods.map((periodS) => {
      const share = shares.get(heightM)?.get(periodS) ?? 0;
      return share < LEAST_SHOWN ? '' : formatNumber(share, 0);
    }),
  ]);
  return {
    title: 'Scatter diagram, in parts per thousand',
    columns: [words('Hs, m'), ...periods.map((periodS) => figures(String(periodS + 0.5)))],
    rows,
    note: 'Columns are zero-crossing periods in seconds, at the middle of each class. The outer classes take in all beyond them.',
  };
}
