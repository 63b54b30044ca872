import type { Check } from '../checks/check.ts';
import { plural } from '../text/format.ts';

const HEADLINES = { towing: 'The tug is not stable enough to tow', escort: 'The tug is not stable enough to escort' };

/** What heads the screen and the report where a criterion is not met, whether or not its publication binds. */
export function stabilityAlarm(
  checks: readonly Check[],
  duty: keyof typeof HEADLINES,
): { headline: string; text: string } | undefined {
  const failed = checks.filter(
    ({ id, status }) => status === 'fail' && /tripping|\.(tug-stability|escort)\.[^.]+\./.test(id),
  );
  const first = failed.find(({ id }) => id.startsWith('lr.self-tripping')) ?? failed[0];
  if (!first) return undefined;
  const others = failed.length > 1 ? ` ${plural(failed.length, 'check')} in all are not met.` : '';
  return { headline: HEADLINES[duty], text: `${first.title} (${first.clause}). ${first.message}${others}` };
}
