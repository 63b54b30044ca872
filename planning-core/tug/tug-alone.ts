import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import type { TugFitness } from './tug-fitness.ts';

const NEEDED = ['service', 'equipment', 'stability'] as const;

/** Within a plan these topics may be left to survey. A tug alone has nothing else to be found fit on. */
export function recordIsFull(fitness: TugFitness): Finding {
  const blank = NEEDED.filter((topic) => fitness[topic].findings.every(({ status }) => status === 'not-applicable'));
  const subject: Subject = {
    id: 'plan.tug.record',
    title: 'The record covers service, equipment and stability',
    clause: 'Towplan',
    field: `tug.${blank[0] ?? 'service'}`,
  };
  return blank.length > 0
    ? awaiting(subject, missing(...blank.map((topic) => `tug.${topic}` as const)))
    : condition(subject, true, '');
}
