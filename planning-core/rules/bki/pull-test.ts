/** BKI 3.E.2. */
import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, isMissing, need, type Missing } from '../../checks/missing.ts';
import { figure, given, step } from '../../checks/working.ts';
import type { PullReading } from '../../formats/stored-pull-log.ts';
import { maxBy } from '../../numeric.ts';
import type { PullTest } from '../../plan/tug-pull-test-schema.ts';
import type { Tug } from '../../plan/tug-schema.ts';
import { formatForceBoth } from '../../text/format.ts';
import { pullPeriods, unbrokenSpans, type Span } from '../../tug/pull-record.ts';
import { allowed, measuredAtMost, conductFinding, type ConductClauses } from '../../tug/site-condition.ts';
import { certifiable, spanText, tooShort, type TestedPull } from '../../tug/tested-pull.ts';
import { PULL_TEST_READINGS } from '../pull-test-readings.ts';

const LONGEST_STEP_S = 60;
const { heldPull, gaps, recommendation } = PULL_TEST_READINGS;

export const BKI_CONDUCT: ConductClauses = {
  recorder: '2.2',
  levelLine: '2.3',
  course: '2.6',
  auxiliaries: '2.7',
  rating: '2.8',
};

/** The greatest pull held for `minutes`: ten at the continuous rating (2.8), or one at overload (2.9). */
export function bkiHeldPull(readings: readonly PullReading[], run: Span, minutes: number): TestedPull {
  const assumptions = [heldPull, gaps, recommendation];
  const spans = unbrokenSpans(readings, run, LONGEST_STEP_S);
  const period = maxBy(pullPeriods(readings, spans, minutes), ({ lowestMinuteKN }) => lowestMinuteKN);
  if (!period) return { period, fault: tooShort(spans, minutes, LONGEST_STEP_S), assumptions };
  if (period.lowestMinuteKN <= 0) return { period, fault: 'The run shows no pull.', assumptions };
  const lowest = given(`Lowest minute from ${spanText(period)}`, 'BPt', certifiable(period.lowestMinuteKN), 'kN');
  return { period, pull: figure(lowest, ...assumptions) };
}

const subjectOf = (name: string, title: string, paragraph: number, key: keyof PullTest): Subject => ({
  id: `bki.pull-test.${name}`,
  title,
  clause: `BKI 3.E.2.${paragraph}`,
  field: `tug.pullTest.${key}`,
});

/** No plan rests on the overload pull, so it is advice. */
export function overloadFinding(overload: TestedPull | Missing): Finding {
  const subject = subjectOf('overload', 'Overload pull held for a minute', 9, 'overloadToMin');
  if (isMissing(overload)) return awaiting({ ...subject, weight: 'advice' }, overload);
  const message = overload.pull ? `It held ${formatForceBoth(overload.pull.value)}.` : overload.fault;
  return condition({ ...subject, weight: 'advice' }, overload.pull !== undefined, message, [heldPull]);
}

function calibrationFinding(test: PullTest): Finding {
  const subject = subjectOf('calibration', 'Load cell in calibration', 2, 'calibratedUntil');
  const dates = need(test, 'tug.pullTest', ['date', 'calibratedUntil']);
  if (isMissing(dates)) return awaiting(subject, dates);
  const { date, calibratedUntil } = dates;
  const message = `The test was on ${date}, and the calibration ran until ${calibratedUntil}.`;
  return condition(subject, date <= calibratedUntil, message, [recommendation]);
}

export function bkiSiteFindings(tug: Tug): Finding[] {
  const test = tug.pullTest;
  const wherePossible = (name: 'wind' | 'current', title: string, limitMps: number): Finding =>
    measuredAtMost(
      { ...subjectOf(name, `${title} at the pull test, against its limit`, 5, `${name}Mps`), weight: 'advice' },
      test[`${name}Mps`],
      allowed(limitMps, 'm/s'),
    );
  return [
    atLeast({
      ...subjectOf('towline', 'Towline at the pull test', 3, 'towlineM'),
      unit: 'm',
      required: figure(given('Least towline', 'l', 100, 'm'), recommendation),
      provided: test.towlineM,
    }),
    atLeast({
      ...subjectOf('depth', 'Water depth at the pull test', 4, 'waterDepthM'),
      unit: 'm',
      required: ifKnown(need(test, 'tug.pullTest', ['draughtM']), ({ draughtM: d }) =>
        figure(step('Least depth', 'h = max(10, 2 × d)', { d }, Math.max(10, 2 * d), 'm'), recommendation),
      ),
      provided: test.waterDepthM,
    }),
    atLeast({
      ...subjectOf('open-water', 'Open water beside the pull test', 4, 'clearWaterM'),
      unit: 'm',
      required: ifKnown(need(tug, 'tug', ['lengthM']), ({ lengthM }) =>
        figure(given('Length of the tug', 'L', lengthM, 'm'), recommendation),
      ),
      provided: test.clearWaterM,
    }),
    wherePossible('wind', 'Wind', 5),
    wherePossible('current', 'Current', 0.5),
    calibrationFinding(test),
    conductFinding({ id: 'bki.pull-test.conduct', clause: 'BKI 3.E.2' }, BKI_CONDUCT, test, [recommendation]),
  ];
}
