import type { CargoAssessment, SecuredItem } from '../assessment/cargo.ts';
import { bearingsOf } from '../cargo/bearings.ts';
import { positionsOf } from '../cargo/movements.ts';
import { HIGHEST_SEARCHED_M } from '../cargo/wave-limit.ts';
import { known } from '../checks/missing.ts';
import type { MotionCase } from '../rules/isc/default-motions.ts';
import { formatBrief } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { forceCell } from './pull-tables.ts';
import { figures, words, type Table } from './table.ts';

const FORCE_COLUMNS = [figures('Across'), figures('Along'), figures('Down, most'), figures('Down, least')];

export function methodsTable({ methods }: SecuredItem, unit: ForceUnit): Table {
  const isAnyKnown = methods.some(({ forces }) => known(forces));
  return {
    title: `Forces by each method, ${unit}`,
    columns: [words('Method'), ...FORCE_COLUMNS, words('Use')],
    rows: (isAnyKnown ? methods : []).map(({ label, forces, isDesignedTo }) => {
      const { acrossKN, alongKN, downMaxKN, downMinKN } = known(forces) ?? {};
      const cells = [acrossKN, alongKN, downMaxKN, downMinKN].map((forceKN) => forceCell(forceKN, unit));
      return [label, ...cells, isDesignedTo ? '▶ Design' : 'Compared'];
    }),
    note: 'The worst of each method’s load cases, with wind and sea on the item. ▶ marks what the plan designs to, and a dash a method that lacks an input. Without response tables, spectral forces err high, often twofold across the deck.',
  };
}

export function bkiCasesTable({ bkiCases }: SecuredItem, unit: ForceUnit): Table {
  return {
    title: `BKI’s load conditions, ${unit}`,
    columns: [words('Condition'), ...FORCE_COLUMNS],
    rows: (known(bkiCases) ?? []).map(({ name, force, downMax, downMin }) => [
      name,
      ...[force.transverse, force.longitudinal, downMax, downMin].map(({ value }) => forceCell(value, unit)),
    ]),
  };
}

export function bearingsTable({ item, bkiCases }: SecuredItem, unit: ForceUnit): Table {
  return {
    title: `Bearing forces by BKI, ${unit}`,
    columns: [words('Corner'), figures('Greatest'), figures('Least'), words('Contact')],
    rows: (known(bearingsOf(item, bkiCases)) ?? []).map(({ corner, greatest, least }) => [
      corner.label.replace(/^./, (first) => first.toUpperCase()),
      forceCell(greatest.force.value, unit),
      forceCell(least.force.value, unit),
      least.force.value < 0 ? 'Lifts unless held' : 'Always bears',
    ]),
  };
}

export function fasteningsTable({ sets }: SecuredItem, unit: ForceUnit): Table {
  return {
    title: `Load allowed on one fastening, ${unit}`,
    columns: [words('Set'), figures('In all'), figures('ISC Table 4.1'), figures('BKI Table 3.1')],
    rows: (known(sets.ISC) ?? []).map((set, index) => [
      set.name,
      String(set.countEach * positionsOf(set)),
      forceCell(set.workingLoad.value, unit),
      forceCell(known(sets.BKI)?.[index]?.workingLoad.value, unit),
    ]),
  };
}

export function motionsText({ number, rollDeg, pitchDeg, periodS, heaveG }: MotionCase): string {
  const motions =
    periodS === null
      ? 'a static load of at least 0.1 g'
      : `roll ${rollDeg}°, pitch ${pitchDeg}°, period ${periodS} s, heave ${heaveG} g`;
  return `Default motions: case ${number} of ISC App. 1 Table 3.1, ${motions}.`;
}

/** What sea the fastenings allow, where that comes from, and whether it limits the tow. */
export function waveLimitStatement({
  waveLimit,
  limitingWaveHeightM,
}: CargoAssessment): { headline: string; text: string } | undefined {
  const limit = known(waveLimit);
  if (!limit) return undefined;
  const height = `Hs ${formatBrief(limit.waveHeightM)} m`;
  const source = limit.setBy
    ? `It is the highest sea in which every item passes BKI’s checks on the spectral motions, with the wind on it. The first to fail above it is “${limit.setBy}”.`
    : `Every item passes BKI’s checks on the spectral motions in ${HIGHEST_SEARCHED_M} m, the highest sea tried.`;
  return limitingWaveHeightM === undefined
    ? {
        headline: `The fastenings allow ${height}`,
        text: `${source} That sea has the worst period and lasts the whole safe period, which is harsher than the route’s statistics. The plan does not design to a forecast limit, so this does not set the tow’s weather limit. To keep the tow out of higher seas, give it as the wave limit.`,
      }
    : {
        headline: `The fastenings limit the tow to ${height}`,
        text: `${source} The tow must not meet a higher sea, and any lower limit still applies. BKI 3.D.2.3.5 asks for forecasts from a qualified source, and for the whole tow to be independently monitored.`,
      };
}
