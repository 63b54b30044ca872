import type { Assessment } from '../assessment/assess.ts';
import { isMissing, known } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { cargoMotions, type PlaceMotions } from '../motions/cargo-motions.ts';
import { isExtreme, WIND_WITH_SEA, type SeawaySpeed } from '../motions/seaway-speeds.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import { HEAVY_SEAWAY_KNOTS } from '../rules/bki/heavy-seaway.ts';
import { formatBrief, formatNumber, inForceUnit, NO_VALUE } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';

export interface DesignCase {
  table: Table;
  places: PlaceMotions[];
}

const figuresAt = ({ motions }: PlaceMotions): Figure[] =>
  isMissing(motions)
    ? []
    : [motions.beam, motions.head].flatMap(({ angle, alongDeck, vertical }) => [angle, alongDeck, vertical]);

const DESIGN_COLUMNS = ['Roll', 'Across', 'Vertical, beam', 'Pitch', 'Along', 'Vertical, head'];

function designCase(title: string, places: PlaceMotions[], note: string): DesignCase {
  const rows = places.map((place) => {
    const values = figuresAt(place);
    return [
      place.name,
      ...DESIGN_COLUMNS.map((_, index) => {
        const value = values[index]?.value;
        if (value === undefined) return NO_VALUE;
        return index % 3 === 0 ? `${formatNumber(value, 1)}°` : formatNumber(value, 2);
      }),
    ];
  });
  return { places, table: { title, columns: [words('At'), ...DESIGN_COLUMNS.map(figures)], rows, note } };
}

/** Over the route's statistics, and for a tow that sails on a forecast at its weather limit too. */
export function designCases(assessment: Assessment): DesignCase[] {
  const design = known(assessment.motions.design);
  if (!design) return [];
  const overRoute = designCase(
    'Design values over the route, BKI 3.D.2.2.7',
    cargoMotions(assessment),
    'Amplitudes exceeded once in the safe period, at each item’s centre of mass. Accelerations are in m/s². Those across and along the deck include gravity’s share, and the vertical ones leave gravity out. Wind is not in them.',
  );
  if (!design.sailsOnForecast) return [overRoute];
  const limitM = assessment.limits.underWay.waveHeightM;
  const atLimit = designCase(
    `Design values at the weather limit of Hs ${formatBrief(limitM)} m, BKI 3.D.2.3.5`,
    cargoMotions(assessment, limitM),
    'In the worst sea of that height. They hold only while the forecast is independently monitored and the limit is kept.',
  );
  return [overRoute, atLimit];
}

/** Of every figure at one place. It starts from the safe period, whose own working and assumptions show with the season. */
export function workingAt(
  { seaway }: Assessment,
  cases: DesignCase[],
  index: number,
): Pick<Figure, 'working' | 'assumptions'> {
  const all = cases.flatMap(({ places }) => places.slice(index, index + 1).flatMap(figuresAt));
  const steps = [...new Map(all.flatMap(({ working }) => working).map((line) => [line.label, line])).values()];
  const shownWithSeason = known(seaway)?.whole.timing?.safePeriod.assumptions ?? [];
  return {
    working: steps.slice(steps.findIndex(({ symbol }) => symbol === 'Ts')),
    assumptions: [...new Set(all.flatMap(({ assumptions }) => assumptions))].filter(
      ({ text }) => !shownWithSeason.some((shown) => shown.text === text),
    ),
  };
}

const percent = (share: number): string => (share > 0 && share < 0.0005 ? '<0.1' : formatNumber(100 * share, 1));

function conduct({ speedKnots, heavyShare, weather }: SeawaySpeed): string {
  if (speedKnots < 0) return isExtreme(weather) ? 'Drifts' : 'Astern';
  return heavyShare > 0 && speedKnots > HEAVY_SEAWAY_KNOTS ? 'Slow if heavy' : '';
}

export function seawaySpeedTable(speeds: SeawaySpeed[], unit: ForceUnit): Table {
  const force = (forceKN: number): string => formatNumber(inForceUnit(forceKN, unit), unit === 'kN' ? 0 : 1);
  return {
    title: 'Resistance, pull and speed in each seaway, BKI 3.D.2.2',
    columns: [
      ...['Hs, m', 'Wind, m/s', 'Time, %', 'Heavy, %', `Resistance, ${unit}`, `Pull, ${unit}`, 'Vs, kn'].map(figures),
      words('Conduct'),
    ],
    rows: speeds.map((speed) => [
      formatNumber(speed.weather.waveHeightM, 2),
      formatNumber(speed.weather.windMps, 0),
      percent(speed.share),
      speed.heavyShare > 0 ? percent(speed.heavyShare) : NO_VALUE,
      force(speed.resistanceKN),
      force(speed.pullKN),
      formatNumber(speed.speedKnots, 1),
      conduct(speed),
    ]),
    note: `Vs is the speed at full power, and the forces are those at Vs, or at rest where the tow goes astern. “Drifts” marks extreme weather, in which that is allowed. In a heavy sea the tow slows to ${HEAVY_SEAWAY_KNOTS} kn. The last row is the highest sea of ten safe periods, and its times take in the rarer ones. ${WIND_WITH_SEA.text}`,
  };
}

/** As it was read, so that a reviewer can hold it against its source. */
export function responseRowsTable(heading: 'beam' | 'head', rows: readonly ResponseRow[]): Table {
  const [angle, shift] = heading === 'beam' ? ['Roll', 'Sway'] : ['Pitch', 'Surge'];
  const titles: [keyof ResponseRow, string][] = [
    ['periodS', 'Period, s'],
    ['heaveM', 'Heave, m/m'],
    ['heavePhaseDeg', 'Heave phase, °'],
    ['angleDeg', `${angle}, °/m`],
    ['anglePhaseDeg', `${angle} phase, °`],
    ['shiftM', `${shift}, m/m`],
    ['shiftPhaseDeg', `${shift} phase, °`],
  ];
  const given = titles.filter(([key]) => rows.some((row) => row[key] !== undefined));
  return {
    title: `Response table, ${heading} sea`,
    columns: given.map(([, title]) => figures(title)),
    rows: rows.map((row) => given.map(([key]) => (row[key] === undefined ? NO_VALUE : formatBrief(row[key])))),
  };
}
