import type { Check } from '../checks/check.ts';
import { maxBy } from '../numeric.ts';
import { anyGiven } from '../plan/any-given.ts';
import { formatUtilisation, NO_VALUE } from '../text/format.ts';
import type { AssessedTug } from '../tug/assessed-tug.ts';
import type { TugFitness } from '../tug/tug-fitness.ts';
import { figures, words, type Table } from './table.ts';

export type TugTopic = Exclude<keyof TugFitness, 'findings'>;

export const TUG_TOPICS = Object.entries({
  service: 'Notation and service',
  equipment: 'Towing equipment',
  stability: 'Towing stability',
  escort: 'Escort',
  pullTest: 'Bollard pull test',
  outfit: 'Anchors and safety outfit',
} satisfies Record<TugTopic, string>) as [TugTopic, string][];

const SOURCES = { isc: 'ISC', bki: 'BKI', imo: 'IMO', lr: 'LR', bv: 'BV (a proposal)', bcs: 'BCS', plan: 'Any basis' };

/** A plan makes these with its gear, and they are as much the tug's. */
const GEAR_OF_TUG = /^(isc|bki)\.(towline\.mbl|hook\.test-load)$/;

export function topicChecks({ tug, checks }: AssessedTug, topic: TugTopic): Check[] {
  const ids = new Set(tug[topic].findings.map(({ id }) => id));
  return checks.filter(({ id }) => ids.has(id) || (topic === 'equipment' && GEAR_OF_TUG.test(id)));
}

const isOfTug = (path: string): boolean => path.startsWith('tug.');

/** What belongs to no topic: the guards on a tug alone, and in a plan any fault in the tug's own inputs. */
export function recordChecks({ tug, checks }: AssessedTug): Check[] {
  const ids = new Set(tug.findings.map(({ id }) => id));
  return checks.filter(({ id, status, field, missingInputs }) =>
    tug.service.hasVoyage
      ? id.startsWith('plan.inputs.') && status !== 'pass' && [field, ...missingInputs].some(isOfTug)
      : !ids.has(id),
  );
}

export const allTugChecks = (assessed: AssessedTug): Check[] => [
  ...recordChecks(assessed),
  ...TUG_TOPICS.flatMap(([topic]) => topicChecks(assessed, topic)),
];

/** A plan may leave these to survey, but without them nothing can be said of the tug as a whole. */
export function unstatedTopics({ plan: { tug: record }, tug }: AssessedTug): string[] {
  const { winch, hook } = record.equipment;
  const stated = {
    'her certificates': tug.service.certificates.some(({ expiresOn, standing }) => expiresOn ?? standing !== 'dated'),
    'her winch or hook': anyGiven([winch, hook]),
    'her stability': tug.stability.conditions.length > 0,
  };
  return Object.entries(stated).flatMap(([topic, isStated]) => (isStated ? [] : [topic]));
}

/** Advice fails nothing, so it is not counted. */
export function countedChecks({ tug }: AssessedTug, checks: Check[]): Check[] {
  const advice = new Set(tug.findings.filter(({ weight }) => weight === 'advice').map(({ id }) => id));
  return checks.filter(({ id, status }) => status !== 'not-applicable' && !advice.has(id));
}

export const needsAttention = ({ status, role }: Check): boolean =>
  status === 'fail' || (status === 'missing' && role === 'binding');

/** The worst failure, or else the least margin. A count, or a figure met exactly, is no margin to watch. */
function governingText(checks: Check[]): string {
  const failed = checks.filter(({ status }) => status === 'fail');
  const isCount = ({ unit, required }: Check): boolean => unit === '' && Number.isInteger(required);
  const measured = checks.filter((check) => !isCount(check) && (check.utilisation ?? 1) < 1);
  const worst = maxBy(failed.length > 0 ? failed : measured, ({ utilisation }) => utilisation ?? Infinity);
  if (!worst) return NO_VALUE;
  const used = worst.utilisation === null ? '' : `: ${formatUtilisation(worst.utilisation)} used`;
  return `${worst.title} (${worst.clause})${used}${worst.status === 'fail' ? ' ✗' : ''}`;
}

const COUNTED = [figures('Pass'), figures('Fails'), figures('Open'), words('Governing check')];

const tally = (checks: Check[]): string[] => [
  ...['pass', 'fail', 'missing'].map((wanted) => String(checks.filter(({ status }) => status === wanted).length)),
  governingText(checks),
];

export function societySummaryTable(assessed: AssessedTug): Table {
  const counted = countedChecks(assessed, allTugChecks(assessed));
  return {
    title: 'By society',
    columns: [words('Rules'), words('Binds'), ...COUNTED],
    rows: Object.entries(SOURCES).flatMap(([prefix, name]) => {
      const own = counted.filter(({ id }) => id.startsWith(`${prefix}.`));
      const binding = own.filter(({ role }) => role === 'binding').length;
      const binds = binding === own.length ? 'Yes' : binding === 0 ? 'No' : 'In part';
      return own.length === 0 ? [] : [[name, binds, ...tally(own)]];
    }),
    note: 'An open check is missing an input. The governing check is the worst failure, or else the least margin. Advice is not counted.',
  };
}

export function topicSummaryTable(assessed: AssessedTug): Table {
  return {
    title: 'By topic, under all the societies',
    columns: [words('Topic'), ...COUNTED],
    rows: TUG_TOPICS.map(([topic, title]) => {
      const checks = countedChecks(assessed, topicChecks(assessed, topic));
      return [title, ...(checks.length > 0 ? tally(checks) : [NO_VALUE, NO_VALUE, NO_VALUE, 'No check was made'])];
    }),
  };
}
