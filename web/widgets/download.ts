import { recordName } from '../../planning-core/fleet/fleet-records.ts';
import { writePlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';

/** Long enough for a slow "save as" dialogue. */
const KEEP_URL_MS = 300_000;

export function download(fileName: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}

export function fileStem({ title = '' }: Pick<Plan, 'title'>): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['plan'];
  return Array.from(words.join('-')).slice(0, 60).join('');
}

export const downloadPlan = (plan: Plan): void =>
  download(
    `${fileStem(plan.fleetRecord ? { title: recordName(plan) } : plan)}.towplan.json`,
    writePlan(plan),
    'application/json',
  );
