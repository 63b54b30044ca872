import type { Assessment } from '../assessment/assess.ts';
import { membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { UNKNOWN_END } from '../route/port-stations.ts';
import { wavesText, windText } from '../tables/log-tables.ts';
import type { Particular } from '../tables/particulars.ts';
import { progressParticulars, progressWarnings } from '../tables/progress-tables.ts';
import { formatDuration, formatNumber, formatUtilisation } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import { MS_PER_HOUR } from '../units.ts';
import { inspectedLines, OUTCOME_LABELS, renewalsDue } from './inspections.ts';
import { departureOf, logRows, timeOf } from './log-rows.ts';
import type { Progress } from './progress.ts';

export interface Report {
  title: string;
  text: string;
}

const TO_FILL = '[to fill in]';

const placeText = (end: string): string => (end === UNKNOWN_END ? '[place]' : end);

const timeText = (timeMs: number | undefined): string => (timeMs === undefined ? TO_FILL : formatUtc(timeMs));

function occurrences({ plan }: Assessment): Particular {
  const logged = logRows(plan)
    .filter(({ entry }) => entry.isAbnormal)
    .map(({ entry, toMs }) => `${timeText(toMs)}: ${entry.remarks ?? TO_FILL}`);
  return ['Abnormal occurrences', [...logged, ...renewalsDue(plan)].join('\n  ') || 'none logged'];
}

function departure({ plan, passage, ends }: Assessment): Particular[] {
  const departedMs = departureOf(plan.log);
  const etaMs = departedMs === undefined || !passage.hours ? undefined : departedMs + passage.hours * MS_PER_HOUR;
  return [
    [`Left ${placeText(ends.from)}`, timeText(departedMs)],
    [
      `Bound for ${placeText(ends.to)}`,
      passage.legs.length > 0 ? `${formatNumber(passage.distanceNm, 0)} NM` : TO_FILL,
    ],
    ['ETA at planned speeds', timeText(etaMs)],
    ['Fuel aboard, by the plan', plan.fuel.departureT === undefined ? TO_FILL : `${plan.fuel.departureT} t`],
    ['Weather and forecast', TO_FILL],
  ];
}

function position(assessment: Assessment, progress: Progress | undefined): Particular[] {
  if (!progress) return [['Position', TO_FILL], occurrences(assessment)];
  const { entry, speedKnots } = progress.last;
  return [
    ...progressParticulars(progress, assessment),
    ['Towing speed over the ground', speedKnots === undefined ? TO_FILL : `${formatNumber(speedKnots, 1)} kn`],
    ['Wind', windText(entry) || TO_FILL],
    ['Sea', wavesText(entry) || TO_FILL],
    ...progressWarnings(progress, assessment).map((warning): Particular => ['Note', warning]),
    occurrences(assessment),
  ];
}

function arrival(assessment: Assessment): Particular[] {
  const { plan, ends } = assessment;
  const [departedMs, arrivedMs] = [departureOf(plan.log), timeOf(plan.log.arrivedUtc)];
  const hours = ((arrivedMs ?? NaN) - (departedMs ?? NaN)) / MS_PER_HOUR;
  const shares = logRows(plan).flatMap(({ tensionShare }) => tensionShare ?? []);
  // ISC 4.1.7 asks for an inspection once the tow is over.
  const final = inspectedLines(plan).findLast(
    ({ inspection }) => (timeOf(inspection.timeUtc) ?? -Infinity) >= (arrivedMs ?? Infinity),
  );
  return [
    [`Arrived at ${placeText(ends.to)}`, timeText(arrivedMs)],
    ['Time on passage', hours >= 0 ? formatDuration(hours) : TO_FILL],
    ['Towline released', timeText(timeOf(plan.log.released.timeUtc))],
    [
      'Greatest tension logged',
      shares.length > 0 ? `${formatUtilisation(Math.max(...shares))} of the breaking load` : TO_FILL,
    ],
    ['Towline inspection after arrival', final ? `${OUTCOME_LABELS[final.outcome]}: ${final.reason}` : TO_FILL],
    ['Condition of tow and cargo', TO_FILL],
    occurrences(assessment),
  ];
}

/** Drafts of the notices that BKI 3.B.5.5 asks for. What the log does not hold is left for the master to fill in. */
export function draftReports(assessment: Assessment, progress: Progress | undefined): Report[] {
  const { log, reference, towingMaster } = assessment.plan;
  const { tows, tugs } = membersOf(assessment.plan);
  const named = ({ name, callSign }: Plan['tug' | 'tow']): string =>
    `${name ?? TO_FILL}${callSign ? ` (${callSign})` : ''}`;
  const report = (title: string, body: Particular[]): Report => {
    const lines: Particular[] = [
      ['To', log.reportTo ?? TO_FILL],
      ['Tug', tugs.map(({ plan }) => named(plan.tug)).join('; ')],
      ['Tow', tows.map(({ plan }) => named(plan.tow)).join('; ')],
      ...(reference ? [['Reference', reference] satisfies Particular] : []),
      ...body,
      ['Master', towingMaster ?? TO_FILL],
    ];
    return { title, text: [title.toUpperCase(), ...lines.map(([label, value]) => `${label}: ${value}`)].join('\n') };
  };
  return [
    report('Departure report', departure(assessment)),
    report('Position report', position(assessment, progress)),
    report('Arrival report', arrival(assessment)),
  ];
}
