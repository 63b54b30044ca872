import type { Assessment } from '../assessment/assess.ts';
import { formationMatters } from '../assessment/formation-scope.ts';
import { known } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { isFormation, membersOf } from '../plan/formation-members.ts';
import { FORMATIONS } from '../plan/formation-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { weatherText } from '../weather/head-weather.ts';
import { formatForceBoth, formatNumber, NO_VALUE } from '../text/format.ts';
import { leastSpeedResistance } from '../towing/least-speed-resistance.ts';
import { paidOutM } from '../towing/tow-length.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { tugEfficiency } from '../towing/tug-performance.ts';
import type { ForceUnit } from '../units.ts';
import type { Particular } from './particulars.ts';
import { forceCell } from './pull-tables.ts';
import { figures, words, type Table } from './table.ts';

const metres = (lengthM: number | undefined): string => (lengthM === undefined ? NO_VALUE : formatNumber(lengthM, 0));

/** For the head of a document that otherwise names only the first tow and tug. */
export function formationParticulars({ plan, pull }: Assessment): Particular[] {
  if (!isFormation(plan)) return [];
  const { tows, tugs } = membersOf(plan);
  const { kind } = plan.formation;
  const wholePull = known(pull.wholePull);
  const rows: (Particular | false)[] = [
    ['Formation', kind ? FORMATIONS[kind] : 'not stated'],
    tows.length > 1 && ['All the tows', tows.map(({ name }) => name).join('; ')],
    tugs.length > 1 && ['All the tugs', tugs.map(({ name }) => name).join('; ')],
    tugs.length > 1 && ['Their pull together', wholePull ? formatForceBoth(wholePull.value) : 'not yet known'],
  ];
  return rows.filter((row) => row !== false);
}

/** What each tow adds to the pull required. */
export function towSharesTable({ pull }: Assessment, unit: ForceUnit): Table {
  const body = known(pull.body);
  const tug = known(pull.convoy)?.tug ?? { hull: undefined };
  const each = body?.tows?.map((tow) => ({ ...tow, kind: body.kind })) ?? [];
  return {
    title: 'Pull required, tow by tow',
    columns: [words('Tow'), figures(`To tow, ${unit}`), figures(`Holding force, ${unit}`)],
    rows: (body?.tows ? [...each, { ...body, name: 'In all' }] : []).map((tow) => [
      tow.name,
      forceCell(leastSpeedResistance(tow, tug).requiredPull.value, unit),
      forceCell(headForces(tow, pull.designWeather, 0).total.value, unit),
    ]),
    note: `To tow at ${pull.resistance?.speedKnots ?? NO_VALUE} kn by ISC App. 2, and to hold in ${weatherText(pull.designWeather)}. The sums give the speed, duration, fuel and weather limits too.`,
  };
}

/** What each tug adds to the pull provided. */
export function tugSharesTable({ pull }: Assessment, unit: ForceUnit): Table {
  const whole = known(pull.convoy)?.tug;
  const tugs = whole?.team?.tugs ?? [];
  const sumKN = sumOf(tugs, ({ bollardPullKN }) => bollardPullKN);
  const all = whole?.team ? [...tugs, { ...whole, name: 'In all, along the course' }] : [];
  return {
    title: 'Pull provided, tug by tug',
    columns: [words('Tug'), figures(`Pull, ${unit}`), figures('Share'), figures('Keeps in the design sea')],
    rows: all.map((tug) => [
      tug.name,
      forceCell(tug.bollardPullKN, unit),
      `${formatNumber((100 * tug.bollardPullKN) / sumKN, 0)} %`,
      `${formatNumber(tugEfficiency(tug, pull.designWeather.waveHeightM).value, 0)} %`,
    ]),
    note: 'ISC App. 5, 6.2 asks that the tugs be matched in size and power, and gives no figure.',
  };
}

export function towlinesTable({ formation }: Assessment, unit: ForceUnit): Table {
  return {
    title: 'The towlines',
    columns: [
      words('Line of'),
      figures(`Breaking load, ${unit}`),
      figures('Carried, m'),
      figures('Least out, m'),
      figures('Most that clears, m'),
    ],
    rows: formation.lines.map(({ member: { name, plan }, catenary }) => {
      const clearM = catenary.legs.flatMap(({ worked }) => (worked?.isCharted ? worked.clearM : []));
      return [
        name,
        forceCell(plan.gear.mainTowline.mblKN, unit),
        metres(plan.gear.mainTowline.lengthM),
        metres(paidOutM(plan.gear)),
        metres(clearM.length > 0 ? Math.min(...clearM) : undefined),
      ];
    }),
    note: 'The last figure is for the least charted depth, at that line’s own low tension.',
  };
}

export const formationScopeTable = (plan: Plan): Table => ({
  title: 'Not assessed for this formation',
  columns: [words('Matter'), words('Clause')],
  rows: formationMatters(plan).map(({ matter, clause }) => [matter, clause]),
});
