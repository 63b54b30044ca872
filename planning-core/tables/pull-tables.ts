import type { CharterGear } from '../assessment/charter-gear.ts';
import type { CriterionResult, PullAssessment } from '../assessment/pull.ts';
import { known } from '../checks/missing.ts';
import { heightCoefficient } from '../rules/isc/wind-coefficients.ts';
import { formatAtLeast, formatBrief, formatNumber, inForceUnit, leastForceFigure, NO_VALUE } from '../text/format.ts';
import { CHARTER_HULL_ESTIMATE } from '../towing/charter.ts';
import type { LeastSpeedResistance } from '../towing/least-speed-resistance.ts';
import { STRONGEST_WIND_SOUGHT_MPS } from '../towing/speed.ts';
import type { Windage } from '../towing/windage.ts';
import type { ForceUnit } from '../units.ts';
import { weatherText, type HeadWeather } from '../weather/head-weather.ts';
import { beaufortForce } from '../weather/wind.ts';
import { figures, words, type Table } from './table.ts';

export const forceCell = (forceKN: number | undefined, unit: ForceUnit): string =>
  forceKN === undefined ? NO_VALUE : formatNumber(inForceUnit(forceKN, unit), 1);

/** Both ISC weathers always show, so that the effect of a benign area can be seen. */
const isShown = ({ applies, criterion }: CriterionResult): boolean =>
  applies || criterion.id.startsWith('isc.pull.holding');

export function windageTable({ parts, shapedArea, effectiveArea }: Windage): Table {
  return {
    title: 'Windage from ahead',
    columns: [words('Part'), figures('Area, m²'), figures('Centre, m'), figures('Cs'), figures('Ch')],
    rows: parts.map(({ name, areaM2, centreHeightM, shapeCoefficient }) => [
      name,
      formatNumber(areaM2, 1),
      formatNumber(centreHeightM, 1),
      formatNumber(shapeCoefficient, 2),
      formatNumber(heightCoefficient(centreHeightM), 2),
    ]),
    note: `Σ Cs A = ${formatBrief(shapedArea.value)} m² and Σ Cs Ch A = ${formatBrief(effectiveArea.value)} m², by ISC Tables 3.2.1.`,
  };
}

export function resistanceTable(
  { speedKnots, tow, tug, air, total, withWind, towCount }: LeastSpeedResistance,
  unit: ForceUnit,
): Table {
  const governs = (isGreater: boolean): string => (isGreater && towCount === 1 ? ' (the greater)' : '');
  const rows: [string, number | undefined][] = [
    ['Tow’s friction, with any allowances', tow.friction.value],
    ['Tow’s residual resistance', tow.residual.value],
    ['Tug’s friction', tug?.friction.value],
    ['Tug’s residual resistance', tug?.residual.value],
    ['Air resistance at 20.6 m/s', air.value],
    [`First branch: 1.15 × tow and tug${governs(total.value >= withWind.value)}`, total.value],
    [`Second branch: 0.7 × tow, plus air${governs(withWind.value > total.value)}`, withWind.value],
  ];
  return {
    title: `Resistance at ${speedKnots} kn, ISC App. 2`,
    columns: [words('Term'), figures(unit)],
    rows: rows.map(([term, forceKN]) => [term, forceCell(forceKN, unit)]),
    ...(towCount > 1 && {
      note: `Summed over the ${towCount} tows. Each asks the greater of its own two branches, and each one’s first branch includes the tug.`,
    }),
  };
}

export function holdingTable(criteria: CriterionResult[], unit: ForceUnit): Table {
  return {
    title: `Holding force at rest, ${unit}`,
    columns: [
      words('Weather'),
      figures('Wind'),
      figures('Waves'),
      figures('Current'),
      figures('Total'),
      figures('Tug keeps'),
    ],
    rows: criteria.filter(isShown).flatMap(({ criterion, holding }) => {
      if (!holding || !criterion.weather) return [];
      const { wind, waves, water, total } = holding.forces;
      const forces = [wind, waves, water, total].map(({ value }) => forceCell(value, unit));
      return [
        [
          `${criterion.clause}: ${weatherText(criterion.weather)}`,
          ...forces,
          `${formatNumber(holding.efficiencyPercent, 0)} %`,
        ],
      ];
    }),
    note: 'The total includes 20 % where the tow goes stern first. The wave drift, the efficiency formula and IMO’s weather are not verified against their sources.',
  };
}

export function criteriaTable({ criteria, governing, wholePull, charter }: PullAssessment, unit: ForceUnit): Table {
  const standing = (result: CriterionResult): string => {
    if (result === governing) return 'Governs';
    return result.binds ? 'Binds' : result.applies ? 'Comparison' : 'Does not apply';
  };
  return {
    title: 'Required bollard pull',
    columns: [words('Criterion'), figures(`Of this tug, ${unit}`), figures(`Least, ${unit}`), words('Standing')],
    rows: criteria
      .filter(isShown)
      .map((result) => [
        `${result.criterion.title} (${result.criterion.clause})`,
        forceCell(result.required.value, unit),
        leastForceFigure(result.leastPassingKN, unit),
        standing(result),
      ]),
    note: `${known(wholePull) ? '' : `Worked for a ${formatBrief(charter[0]?.lengthM ?? 0)} m tug of the pull advised for charter. `}The first figure is at this tug’s efficiency. Efficiency rises with pull, so the second is the pull with which a tug of this size just passes.`,
  };
}

export function estimatesTable({ estimates, bollardPull }: PullAssessment, unit: ForceUnit): Table {
  return {
    title: 'Bollard pull estimated from power',
    columns: [words('Source'), figures(unit)],
    rows: estimates.map(({ clause, pull }) => [clause, forceCell(pull.value, unit)]),
    note: known(bollardPull)?.certified
      ? 'For comparison only: the certified pull is used.'
      : 'These are estimates. The lowest is used for towing, and the highest for sizing the gear.',
  };
}

export function charterTable(options: CharterGear[], unit: ForceUnit): Table {
  const force = (forceKN: number): string => formatNumber(inForceUnit(forceKN, unit), 0);
  return {
    title: 'What to charter',
    columns: [
      figures('Tug, m'),
      figures(`Pull, ${unit}`),
      figures(`Towline, ${unit}`),
      figures('Length, m'),
      figures(`Shackles, ${unit}`),
      figures(`Points, ${unit}`),
    ],
    rows: options.map(({ tugLengthM, bollardPullKN, towlineMblKN, towlineLengthM, shackleMblKN, towingPointKN }) => [
      formatBrief(tugLengthM),
      force(bollardPullKN),
      force(towlineMblKN),
      formatNumber(towlineLengthM, 0),
      force(shackleMblKN),
      force(towingPointKN),
    ]),
    note: `The least bollard pull for each length of tug, with steel-wire gear for a long voyage. A stronger tug needs stronger gear. ${CHARTER_HULL_ESTIMATE.text}`,
  };
}

export function goingAsternText(weather: HeadWeather): string {
  if (weather.windMps <= 0) return 'The tug cannot hold the tow against a current of 0.5 m/s, even in calm air.';
  if (weather.windMps >= STRONGEST_WIND_SOUGHT_MPS)
    return `By this method the tug still holds the tow in ${STRONGEST_WIND_SOUGHT_MPS} m/s of wind, far outside its range.`;
  const beyond = weather.waveHeightM > 5 ? ' The efficiency formula stops at Hs 5 m, so expect it sooner.' : '';
  return `The tow starts going astern at Beaufort ${beaufortForce(weather.windMps)}: ${weatherText(weather)}.${beyond}`;
}

export function leastPullText({ pullKN, clause, tugLengthM, tugCount }: NonNullable<PullAssessment['least']>): string {
  const tugs = tugCount > 1 ? `from the ${tugCount} tugs together` : `in a ${formatBrief(tugLengthM)} m tug`;
  return `${formatAtLeast(pullKN, 'kN')} ${tugs}, by ${clause}`;
}
