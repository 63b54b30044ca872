import { atLeast, awaiting, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { known, missing, missingFrom } from '../checks/missing.ts';
import { figure, given, step } from '../checks/working.ts';
import { EQUIPMENT_READINGS } from '../rules/equipment-readings.ts';
import { formatUtc } from '../text/time-text.ts';
import { HOURS_PER_DAY, MS_PER_HOUR } from '../units.ts';
import type { TugVoyage } from './tug-case.ts';

const MS_PER_DAY = HOURS_PER_DAY * MS_PER_HOUR;

/** Whole months later, or the last day of that month where it is shorter. Days are written 2027-03-28. */
export function monthsAfter(day: string, months: number): string {
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  const laterMs = Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0));
  return new Date(laterMs).toISOString().split('T')[0] ?? '';
}

/** Something that holds until `lastDay` must outlast the voyage. What has lapsed at departure fails whatever else is blank. */
export function outlastsVoyage(
  subject: Subject,
  lastDay: string,
  remedy: string,
  voyage: TugVoyage | undefined,
): Finding {
  if (!voyage) return notApplicable(subject, `It holds until ${lastDay}. There is no voyage to check that against.`);
  const { passage, duration, endMs, plan } = voyage;
  if (passage.departureMs === undefined) return awaiting(subject, missing('route.departureUtc'));
  const leftDays = (Date.parse(lastDay) + MS_PER_DAY - passage.departureMs) / MS_PER_DAY;
  const hours = known(duration);
  const ending = endMs !== undefined && Number.isFinite(endMs) ? ` at ${formatUtc(endMs)}` : '';
  const Td = hours?.value ?? 0;
  const finding = atLeast({
    ...subject,
    unit: 'days',
    required: figure(step('Voyage with contingency', 'Tv = Td / 24', { Td }, Td / HOURS_PER_DAY, 'days'), hours),
    provided: figure(
      given(`From departure to the end of ${lastDay}`, 'Tl', leftDays, 'days'),
      EQUIPMENT_READINGS.lastDay,
    ),
    pending: missingFrom(duration, plan.route.contingencyHours === undefined && missing('route.contingencyHours')),
    remedy: () =>
      `It runs out on ${lastDay}, before ${leftDays <= 0 ? 'departure' : `the voyage and its contingency end${ending}`}. ${remedy}`,
  });
  return hours ? finding : { ...finding, required: null, utilisation: null, working: [] };
}
