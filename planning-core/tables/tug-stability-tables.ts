import type { CalculatorResult } from '../calculators/calculator.ts';
import type { Finding } from '../checks/finding.ts';
import { formatNumber, formatQuantity, inForceUnit, NO_VALUE, upperFirst } from '../text/format.ts';
import type { ConditionStability, TugStabilityAssessment } from '../tug/stability.ts';
import type { TowingSituation } from '../tug/towing-situation.ts';
import type { SelfTripping } from '../tug/tripping-findings.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';

export const BV_NOTE = 'BV’s text is a proposal, not a rule.';

/** A limit is rounded down, so that keeping to the printed figure keeps within it. */
export const limitText = (value: number, decimals: number): string =>
  formatNumber(Math.floor(value * 10 ** decimals + 1e-6) / 10 ** decimals, decimals);

export const forceLimitText = (forceKN: number | undefined, unit: ForceUnit): string =>
  forceKN === undefined ? NO_VALUE : `${limitText(inForceUnit(forceKN, unit), unit === 't' ? 1 : 0)} ${unit}`;

export function outcomeText(findings: readonly Finding[]): string {
  if (findings.some(({ status }) => status === 'fail')) return 'Not met ✗';
  return findings.every(({ status }) => status === 'pass') ? 'Met' : 'Open';
}

export const heelText = (worked: { equilibriumDeg: number | undefined } | undefined): string =>
  !worked ? NO_VALUE : worked.equilibriumDeg === undefined ? 'Never' : `${formatNumber(worked.equilibriumDeg, 1)}°`;

/** Tow-tripping is another hazard, measured in degrees, so it is not ranked with these two. */
function governingText({ lr, bv }: TowingSituation): string {
  if (!lr.balance || !bv.balance) return '';
  const [lrMRad, bvMRad] = [lr.balance.areaBMRad, bv.balance.areaBMRad];
  if (lrMRad === bvMRad) return 'LR and BV agree on self-tripping. ';
  return `${lrMRad > bvMRad ? 'LR' : 'BV'} governs self-tripping, having the higher arm. `;
}

export function trippingTable({ name }: ConditionStability, situation: TowingSituation, unit: ForceUnit): Table {
  const { lr, bv, dragged, pointName, pull } = situation;
  const area = (valueMRad: number | undefined): string =>
    valueMRad === undefined ? NO_VALUE : formatNumber(valueMRad, 3);
  const row = (label: string, cell: (one: SelfTripping) => string, last = NO_VALUE): string[] => [
    label,
    cell(lr),
    cell(bv),
    last,
  ];
  const pulling = 'value' in pull ? `Bollard pull ${formatQuantity(pull.value, 'kN', unit)}. ` : '';
  return {
    title: `${name}, ${pointName}`,
    columns: [words('Quantity'), ...['LR self-tripping', 'BV self-tripping', 'LR tow-tripping'].map(figures)],
    rows: [
      row('Comes to rest at', ({ balance }) => heelText(balance), heelText(dragged.heeling)),
      row('Area A, m·rad', ({ balance }) => area(balance?.areaAMRad)),
      row('Area B, m·rad', ({ balance }) => area(balance?.areaBMRad)),
      row('Result', ({ finding }) => outcomeText([finding]), outcomeText([dragged.finding])),
    ],
    note: `${pulling}${governingText(situation)}${BV_NOTE}`,
  };
}

export function greatestPullTable({ conditions }: TugStabilityAssessment, unit: ForceUnit): Table {
  const rows = conditions.flatMap(({ name, situations }) =>
    situations.map(({ pointName, lr, bv, dragged }) => {
      const [lrKN, bvKN] = [lr.greatestPullKN, bv.greatestPullKN];
      const lower =
        lrKN === undefined || bvKN === undefined ? NO_VALUE : lrKN === bvKN ? 'Both' : lrKN < bvKN ? 'LR' : 'BV';
      const outcome = outcomeText([lr.finding, bv.finding, dragged.finding]);
      return [`${name}, ${pointName}`, forceLimitText(lrKN, unit), forceLimitText(bvKN, unit), lower, outcome];
    }),
  );
  return {
    title: 'Greatest bollard pull that each condition can bear',
    columns: [words('Condition'), figures('LR'), figures('BV proposal'), words('Lower'), words('Tripping')],
    rows,
    note: 'At this pull area A equals area B, with nothing in hand. The last column includes tow-tripping, which does not depend on the pull.',
  };
}

const RESULT_WORDING: Readonly<Record<string, [label: string, unit: string]>> = {
  EquilibriumDeg: ['Comes to rest at', '°'],
  AreaAMRad: ['Area A', 'm·rad'],
  AreaBMRad: ['Area B', 'm·rad'],
  GreatestPullKN: ['Greatest bollard pull', 'kN'],
  RatioAB: ['Area A over B', ''],
  RatioCD: ['Area C over D', ''],
  Holds: ['Criteria met', ''],
};
const SOCIETY_WORDING = { bvAndBcs: 'BV proposal and BCS', lr: 'LR', bv: 'BV proposal', bcs: 'BCS' };

/** The keys of the two stability calculators start with a society, which the general wording would garble. */
export function stabilityResultTable(result: CalculatorResult, forceUnit: ForceUnit): Table {
  const rows = Object.entries(result).map(([key, value]) => {
    const [prefix = '', society] = Object.entries(SOCIETY_WORDING).find(([start]) => key.startsWith(start)) ?? [];
    const rest = key.slice(prefix.length);
    const [label, unit] = RESULT_WORDING[upperFirst(rest)] ?? [key, ''];
    const text = typeof value === 'boolean' ? (value ? 'Yes' : 'No') : formatQuantity(value, unit, forceUnit);
    return [society ? `${label}: ${society}` : label, text];
  });
  return { title: 'Result', columns: [words('Quantity'), figures('Value')], rows, note: BV_NOTE };
}
