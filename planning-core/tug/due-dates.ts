import { atLeast, awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { known, missing, missingFrom } from '../checks/missing.ts';
import { figure, given, step } from '../checks/working.ts';
import { EQUIPMENT_READINGS } from '../rules/equipment-readings.ts';
import { formatUtc } from '../text/time-text.ts';
import { HOURS_PER_DAY, MS_PER_HOUR } from '../units.ts';
import type { TugCase } from './tug-case.ts';

const MS_PER_DAY = HOURS_PER_DAY * MS_PER_HOUR;

/** Whole months later, or the last day of that month where it is shorter. Days are written 2027-03-28. */
export function monthsAfter(day: string, months: number): string {
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  const laterMs = Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0));
  return new Date(laterMs).toISOString().split('T')[0] ?? '';
}

function holdsOn(subject: Subject, lastDay: string, remedy: string, day: string | undefined): Finding {
  if (day === undefined) return awaiting(subject, missing('tug.service.assessedOn'));
  const holds = day <= lastDay;
  const message = holds ? `It holds until ${lastDay}.` : `It ran out on ${lastDay}, before ${day}. ${remedy}`;
  return condition(subject, holds, message, [EQUIPMENT_READINGS.lastDay]);
}

/**
 * Something that holds until `lastDay` must outlast the voyage, or for a tug alone the day of her assessment. What has
 * lapsed at departure fails whatever else is blank.
 */
export function stillHolds(subject: Subject, lastDay: string, remedy: string, { tug, voyage }: TugCase): Finding {
  if (!voyage) return holdsOn(subject, lastDay, remedy, tug.service.assessedOn);
  const { passage, duration, endMs, plan } = voyage;
  if (passage.departureMs === undefined) return awaiting(subject, missing('route.departureUtc'));
  const leftDays = (Date.parse(lastDay) + MS_PER_DAY - passage.departureMs) / MS_PER_DAY;
  const hours = known(duration);
  const ending = (): string => (endMs !== undefined && Number.isFinite(endMs) ? ` at ${formatUtc(endMs)}` : '');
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
      `It runs out on ${lastDay}, before ${leftDays <= 0 ? 'departure' : `the voyage and its contingency end${ending()}`}. ${remedy}`,
  });
  if (hours) return finding;
  const explanation = { working: [], assumptions: finding.explanation.assumptions };
  return { ...finding, required: null, utilisation: null, explanation };
}
