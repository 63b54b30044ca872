import type { Atlas } from '../atlas.ts';
import { estimate, override, type Assumption } from '../checks/working.ts';
import { seaClimateAt } from '../climate/sea-climate.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { MonthStatistics, Statistics } from '../plan/statistics-schema.ts';
import type { Weather } from '../plan/weather-schema.ts';
import { canonical, memory, oncePerObject } from '../remembered.ts';
import { roughDistanceNm, type Position } from '../route/geodesy.ts';
import { meanSea, normalised, roughestOf, type Scatter } from './scatter.ts';
import { HISTORY_REACH_NM } from './series.ts';
import { cellsOf } from './stored-cells.ts';
import { MEAN_WIND_ESTIMATE, windForMeanHeightMps } from './wind.ts';

export const TRUST_LABELS = {
  own: 'As given',
  record: 'From a record',
  fair: 'Fair',
  rough: 'Rough',
  poor: 'Poor',
} as const;

/** The wave statistics of one place in one month, and where they come from. */
export interface LocalSea {
  name: string;
  trust: keyof typeof TRUST_LABELS;
  meanHeightM: number;
  meanWindMps: number;
  /** Normalised. */
  scatter: Scatter;
  assumptions: Assumption[];
}

/** A month with fewer hours of record may have been a quiet one. */
export const ENOUGH_HOURS = 1000;

const THIN_RECORD = estimate(
  `Where the record holds under ${ENOUGH_HOURS} h of a month, each height is taken to be passed as often as in it or in the built-in climate, whichever is the more.`,
);
const OUT_OF_REACH = estimate(
  `Water over ${HISTORY_REACH_NM} NM from every point of the record takes the built-in climate.`,
);

const rememberedSea = memory<(LocalSea & { hours: number }) | undefined>(4);
const rememberedNotes = memory<Assumption[]>(1);

function countedSea(
  cells: Scatter,
  windMps: number | undefined,
  origin: Pick<LocalSea, 'name' | 'trust' | 'assumptions'>,
): (LocalSea & { hours: number }) | undefined {
  if (cells.length === 0) return undefined;
  const { meanHeightM } = meanSea(cells);
  return {
    ...origin,
    meanHeightM,
    meanWindMps: windMps ?? windForMeanHeightMps(meanHeightM),
    scatter: normalised(cells),
    assumptions: [...origin.assumptions, ...(windMps === undefined ? [MEAN_WIND_ESTIMATE] : [])],
    hours: sumOf(cells, ({ weight }) => weight),
  };
}

export const recordSpan = ({ fromUtc, toUtc }: Pick<Statistics, 'fromUtc' | 'toUtc'>): string =>
  `${fromUtc.slice(0, 10)} to ${toUtc.slice(0, 10)}`;

function recordedSea(statistics: Statistics, month: MonthStatistics): (LocalSea & { hours: number }) | undefined {
  const assumptions = rememberedNotes(statistics, '', () => [
    override(
      [`The wave statistics are from ${statistics.source}, ${recordSpan(statistics)}.`, ...statistics.notes].join(' '),
    ),
  ]);
  return rememberedSea(month, statistics.source, () =>
    countedSea(cellsOf(month.cells), month.meanWindMps, { name: 'The plan’s record', trust: 'record', assumptions }),
  );
}

/** The spread would read the lazy scatter, which most places never need. */
const alsoAssuming = (sea: LocalSea, assumption: Assumption): LocalSea =>
  Object.create(sea, { assumptions: { value: [...sea.assumptions, assumption] } }) as LocalSea;

const envelopeWith = oncePerObject((recorded: Scatter) =>
  oncePerObject((builtIn: Scatter) => roughestOf(builtIn, recorded)),
);

/** A short record can show the sea to be rougher than the climate, at any height, and never calmer. */
function withThinRecord(builtIn: LocalSea, recorded: LocalSea): LocalSea {
  const scatter = envelopeWith(recorded.scatter)(builtIn.scatter);
  return {
    name: `${builtIn.name}, with the record`,
    trust: builtIn.trust,
    meanHeightM: Math.max(builtIn.meanHeightM, meanSea(scatter).meanHeightM),
    meanWindMps: Math.max(builtIn.meanWindMps, recorded.meanWindMps),
    scatter,
    assumptions: [...builtIn.assumptions, ...recorded.assumptions, THIN_RECORD],
  };
}

/** The user's diagram, else the plan's record, else the built-in climate. Always some sea, and never calm. */
export function localSea(position: Position, month: number, weather: Weather, atlas: Atlas): LocalSea {
  const { ownScatter, ownScatterSource, statistics } = weather;
  const origin = ownScatterSource?.trim() || 'source not stated';
  const own =
    ownScatter &&
    rememberedSea(canonical(ownScatter), origin, () =>
      countedSea(ownScatter, undefined, {
        name: 'Own diagram',
        trust: 'own',
        assumptions: [override(`The wave statistics are the user’s own (${origin}), and stand for every month.`)],
      }),
    );
  if (own) return own;
  const builtIn = seaClimateAt(position, month, atlas);
  if (!statistics) return builtIn;
  const offNm = (point: Statistics['points'][number]): number =>
    point.position ? roughDistanceNm(point.position, position) : 0;
  const nearest = maxBy(statistics.points, (point) => -offNm(point));
  const counted = nearest?.months[month - 1];
  if (!nearest || !counted || offNm(nearest) > HISTORY_REACH_NM) return alsoAssuming(builtIn, OUT_OF_REACH);
  const recorded = recordedSea(statistics, counted);
  if (recorded && recorded.hours >= ENOUGH_HOURS) return recorded;
  return recorded ? withThinRecord(builtIn, recorded) : alsoAssuming(builtIn, THIN_RECORD);
}
