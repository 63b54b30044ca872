import { estimate, figure, given, step, type Figure } from '../checks/working.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { HOURS_PER_DAY, MS_PER_HOUR } from '../units.ts';
import { departureOf, inTimeOrder, timeOf } from './log-rows.ts';

export interface FuelLeft {
  aboard: Figure;
  isEstimate: boolean;
  /** The next refuelling, or the destination. */
  nextName: string;
  onArrival: Figure | undefined;
  reserveT: number | undefined;
}

const BURNT_SINCE = estimate(
  'No fuel is reported with the last position. The towing burn is taken since the last report or the departure, and no refuelling is counted.',
);

function aboardAt({ log, fuel }: Plan, timeMs: number): Figure | undefined {
  const report = inTimeOrder(log.entries).findLast(
    ({ fuelAboardT, timeUtc }) => fuelAboardT !== undefined && (timeOf(timeUtc) ?? Infinity) <= timeMs,
  );
  const [M0, sinceMs] = report ? [report.fuelAboardT, timeOf(report.timeUtc)] : [fuel.departureT, departureOf(log)];
  if (M0 === undefined || sinceMs === undefined || sinceMs > timeMs) return undefined;
  if (report && sinceMs === timeMs) return figure(given('Fuel aboard, as reported', 'Ma', M0, 't'));
  const [qt, t] = [fuel.towingTPerDay, (timeMs - sinceMs) / MS_PER_HOUR];
  if (qt === undefined) return undefined;
  return figure(
    step('Fuel aboard', 'Ma = M0 − qt × t / 24', { M0, qt, t }, M0 - (qt * t) / HOURS_PER_DAY, 't'),
    BURNT_SINCE,
  );
}

export function fuelLeft(
  plan: Plan,
  timeMs: number,
  next: { name: string; hours: number | undefined },
): FuelLeft | undefined {
  const aboard = aboardAt(plan, timeMs);
  if (!aboard) return undefined;
  const known = { aboard, isEstimate: aboard.assumptions.length > 0, nextName: next.name };
  const { towingTPerDay: qt, reserveDays = 0, reservePercent = 0 } = plan.fuel;
  if (qt === undefined || next.hours === undefined) return { ...known, onArrival: undefined, reserveT: undefined };
  const burnT = (qt * next.hours) / HOURS_PER_DAY;
  const values = { Ma: aboard.value, qt, Tn: next.hours };
  return {
    ...known,
    onArrival: figure(
      step(`Fuel left at ${next.name}`, 'Mn = Ma − qt × Tn / 24', values, aboard.value - burnT, 't'),
      aboard,
    ),
    reserveT: Math.max(qt * reserveDays, (burnT * reservePercent) / 100),
  };
}
