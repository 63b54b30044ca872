import type { Check } from '../checks/check.ts';
import { maxBy } from '../numeric.ts';
import { REPEAT_TESTS } from '../rules/bki/hook-checks.ts';
import { bkiLeadDeg } from '../rules/bki/test-load.ts';
import type { RuleSet } from '../rules/rule-sets.ts';
import { formatBrief, formatNumber, formatUtilisation, inForceUnit, NO_VALUE } from '../text/format.ts';
import type { AssessedTug } from '../tug/assessed-tug.ts';
import { monthsAfter } from '../tug/due-dates.ts';
import { isCeiling } from '../tug/duty.ts';
import type { TugEquipmentAssessment } from '../tug/equipment.ts';
import { roundedDown } from '../tug/limits.ts';
import type { ForceUnit } from '../units.ts';
import { statusText } from './check-tables.ts';
import { figures, words, type Table } from './table.ts';

const SOCIETIES: RuleSet[] = ['ISC', 'BKI', 'LR', 'BV', 'BCS'];
const PROPOSAL = 'BV’s figures are a proposal, not a rule.';

function bare(value: number | null | undefined, unit: string, forceUnit: ForceUnit): string {
  if (value === null || value === undefined) return NO_VALUE;
  return unit === 'kN' ? formatNumber(inForceUnit(value, forceUnit), 1) : formatBrief(Number(value.toFixed(1)));
}

/** Every society that asks the most. */
function strictest(asked: [RuleSet, number | null | undefined][], sign: 1 | -1): string {
  const most = Math.max(...asked.map(([, value]) => sign * (value ?? -sign * Infinity)));
  const names = asked.filter(([, value]) => typeof value === 'number' && sign * value >= most - 1e-9);
  return names.map(([name]) => name).join(', ') || NO_VALUE;
}

export function designLoadsTable({ loads }: TugEquipmentAssessment, unit: ForceUnit): Table {
  const societies = SOCIETIES.filter((name) => loads.some(({ loadsKN }) => name in loadsKN));
  const testLoadKN = loads[0]?.loadsKN.BKI;
  const towing =
    testLoadKN === undefined
      ? ''
      : `For towing gear ISC and BKI give test loads, BKI’s with the line led up to ${bkiLeadDeg(testLoadKN)}° above level. ISC sizes the towline by the voyage, and may ask more. `;
  return {
    title: `Design loads, ${unit}`,
    columns: [words('For'), figures('Line pull'), ...societies.map(figures), words('Governs')],
    rows: loads.map(({ name, forceKN, loadsKN }) => [
      name,
      ...[forceKN, ...societies.map((society) => loadsKN[society])].map((loadKN) => bare(loadKN, 'kN', unit)),
      strictest(
        societies.map((society) => [society, loadsKN[society]]),
        1,
      ),
    ]),
    note: `${towing}${PROPOSAL}`,
  };
}

const itemOf = ({ id }: Pick<Check, 'id'>): string => id.slice(id.indexOf('.') + 1);
const limitOf = (check: Check): number | null => (isCeiling(check.id) ? check.provided : check.required);
const fittedOf = (check: Check): number | null => (isCeiling(check.id) ? check.required : check.provided);

export const WITHOUT_FIGURES = /\.(mode|towline\.material|winch\.fitted)$/;

const GEAR_GROUPS = {
  'Towline and winch': /^(towline|spare-towline|emergency-rope|winch)\./,
  'Towing hook': /^hook\.(?!repeat|monthly)/,
  'Escort towline and winch': /^escort-(towline|winch)\./,
};

/** A row for each item, with each society's limit. Those of a plan's gear checks that ask the same thing stand beside them. */
export function sideBySideTables({ tug, checks }: AssessedTug, unit: ForceUnit): Table[] {
  const items = [...new Set(tug.equipment.findings.filter(({ id }) => !WITHOUT_FIGURES.test(id)).map(itemOf))];
  const made = new Map(checks.filter(({ status }) => status !== 'not-applicable').map((check) => [check.id, check]));
  const under = (society: RuleSet, item: string): Check | undefined => made.get(`${society.toLowerCase()}.${item}`);
  return Object.entries(GEAR_GROUPS).map(([title, pattern]) => {
    const own = items.filter((item) => pattern.test(item));
    const societies = SOCIETIES.filter((society) => own.some((item) => under(society, item)));
    const rows = own.flatMap((item) => {
      const answers = societies.map((society) => [society, under(society, item)] as const);
      const first = answers.find(([, check]) => check)?.[1];
      if (!first) return [];
      const ceiling = isCeiling(first.id);
      const name = first.title.replace(/^(Winch|Escort winch|Towing hook): (.)/, (_, __, letter: string) =>
        letter.toUpperCase(),
      );
      const limits = answers.map(([, check]) => {
        if (!check) return NO_VALUE;
        const limit = limitOf(check);
        if (limit === null) return '?';
        const shown = ceiling ? `≤ ${bare(roundedDown(limit), check.unit, unit)}` : bare(limit, check.unit, unit);
        return check.status === 'fail' ? `${shown} ✗` : shown;
      });
      const governs = strictest(
        answers.map(([society, check]) => [society, check && limitOf(check)]),
        ceiling ? -1 : 1,
      );
      const shownUnit = first.unit === 'kN' ? unit : first.unit;
      const label = shownUnit ? `${name}, ${shownUnit}` : name;
      return [[label, bare(fittedOf(first), first.unit, unit), ...limits, limits.includes('?') ? '?' : governs]];
    });
    return {
      title: `${title}: the societies side by side`,
      columns: [words('Item'), figures('Fitted'), ...societies.map(figures), words('Governs')],
      rows,
      note: `Each figure is a least value, or with ≤ a greatest. ✗ is not met, and ? waits for an input. ${PROPOSAL}`,
    };
  });
}

const STRESS_NAMES = { normal: 'Normal', shear: 'Shear', equivalent: 'Von Mises' };

export function stressTable({ parts }: TugEquipmentAssessment, unit: ForceUnit): Table {
  const rows = parts.flatMap(({ name, answers }) => {
    const isOpen = answers.some(({ finding }) => finding.status === 'missing');
    const governing = isOpen ? undefined : maxBy(answers, ({ finding }) => finding.utilisation ?? 0);
    return answers.map(({ ruleSet, worst, finding: { status, utilisation } }) => [
      name,
      ruleSet,
      bare(worst?.loadKN, 'kN', unit),
      worst ? STRESS_NAMES[worst.kind] : NO_VALUE,
      worst ? `${formatNumber(worst.actual.value, 0)} of ${formatNumber(worst.permissible.value, 0)}` : NO_VALUE,
      status === 'missing' ? '?' : `${formatUtilisation(utilisation)}${status === 'fail' ? ' ✗' : ''}`,
      ruleSet === governing?.ruleSet ? 'Governs' : '',
    ]);
  });
  return {
    title: 'Stresses against the permissible',
    columns: [
      words('Part'),
      words('Under'),
      figures(`Load, ${unit}`),
      words('Worst stress'),
      figures('MPa'),
      figures('Used'),
      words(''),
    ],
    rows,
    note: `The user’s stresses, scaled to each society’s load. ${PROPOSAL}`,
  };
}

export function repeatTestsTable({ plan, checks }: AssessedTug): Table {
  return {
    title: 'Repeat tests',
    columns: [words('Test'), words('Last made'), words('Due by'), words('Result')],
    rows: REPEAT_TESTS.flatMap(({ id, title, input, months }) => {
      const [doneOn, check] = [plan.tug.equipment.hook[input], checks.find((made) => made.id === id)];
      return doneOn && check ? [[title, doneOn, monthsAfter(doneOn, months), statusText(check)]] : [];
    }),
  };
}
