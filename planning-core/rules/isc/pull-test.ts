/** ISC Appendix 3. */
import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, isMissing, missingFrom, need, type Missing } from '../../checks/missing.ts';
import { figure, given, step, type Figure } from '../../checks/working.ts';
import type { PullReading } from '../../formats/stored-pull-log.ts';
import { maxBy } from '../../numeric.ts';
import type { PullTest } from '../../plan/tug-pull-test-schema.ts';
import type { Tug } from '../../plan/tug-schema.ts';
import { formatBrief, formatNumber } from '../../text/format.ts';
import { pullPeriods, unbrokenSpans, type PullPeriod, type Span } from '../../tug/pull-record.ts';
import { allowed, measuredAtMost, conductFinding, type ConductClauses } from '../../tug/site-condition.ts';
import { certifiable, CONTINUOUS_MIN, spanText, tooShort, type TestedPull } from '../../tug/tested-pull.ts';
import { PULL_TEST_READINGS } from '../pull-test-readings.ts';

export const ISC_LONGEST_STEP_S = 30;
const MOST_FALL = 0.01;
const MOST_STRAY = 0.05;
const FULL_POWER_SHARE = 0.9;

export const ISC_CONDUCT: ConductClauses = {
  programme: '1',
  rating: '2',
  propellers: '4',
  auxiliaries: '5',
  loading: '8',
  course: '10',
  approvedCell: '13',
  recorder: '14',
  cellAtBollard: '15',
  contact: '18',
};

const declines = ({ fallKN, meanKN }: PullPeriod): boolean => fallKN > MOST_FALL * meanKN;
const strayKN = ({ meanKN, lowestMinuteKN, highestMinuteKN }: PullPeriod): number =>
  Math.max(meanKN - lowestMinuteKN, highestMinuteKN - meanKN);

function faultOf(period: PullPeriod): string {
  const share = (partKN: number): string => `${formatNumber(Math.ceil((1000 * partKN) / period.meanKN) / 10, 1)} %`;
  const best = `the best ten minutes, ${spanText(period)}`;
  if (period.meanKN <= 0) return 'The run shows no pull.';
  return declines(period)
    ? `The pull declines: it falls by ${share(period.fallKN)} in ${best}. Pull until it has stood level for ten minutes.`
    : `The pull is not maintained: a minute strays ${share(strayKN(period))} from the mean of ${best}. Test again.`;
}

/** Items 10 and 16: the highest mean of ten minutes in which the pull stands level. */
export function iscContinuousPull(readings: readonly PullReading[], run: Span): TestedPull {
  const { decline, maintained, gaps } = PULL_TEST_READINGS;
  const assumptions = [decline, maintained, gaps];
  const spans = unbrokenSpans(readings, run, ISC_LONGEST_STEP_S);
  const periods = pullPeriods(readings, spans, CONTINUOUS_MIN);
  const best = maxBy(periods, ({ meanKN }) => meanKN);
  if (!best) return { period: undefined, fault: tooShort(spans, CONTINUOUS_MIN, ISC_LONGEST_STEP_S), assumptions };
  const level = periods.filter(
    (one) => one.meanKN > FULL_POWER_SHARE * best.meanKN && !declines(one) && strayKN(one) <= MOST_STRAY * one.meanKN,
  );
  const period = maxBy(level, ({ meanKN }) => meanKN);
  if (!period) return { period: best, fault: faultOf(best), assumptions };
  const values = Object.fromEntries(period.minutesKN.map((pullKN, index) => [`F${index + 1}`, pullKN]));
  const equation = `BPt = floor(${Object.keys(values).join(' + ')}) / 10`;
  const mean = step(
    `Mean of the minutes from ${spanText(period)}, rounded down`,
    equation,
    values,
    certifiable(period.meanKN),
    'kN',
  );
  const fall = given('Fall of the fitted line', 'f', (100 * period.fallKN) / period.meanKN, '%');
  return { period, pull: figure(mean, fall, ...assumptions) };
}

const about = (name: string, title: string, item: string, key: keyof PullTest): Subject => ({
  id: `isc.pull-test.${name}`,
  title,
  clause: `ISC App. 3, ${item}`,
  field: `tug.pullTest.${key}`,
});

/** No tug in range is over 150 m long, so 300 m is never less than twice its length. */
function leastTowline(tug: Tug): Figure | Missing {
  const { shortLine } = PULL_TEST_READINGS;
  if (!tug.pullTest.shortLineAccepted) return figure(given('Least towline', 'l', 300, 'm'), shortLine);
  return ifKnown(need(tug, 'tug', ['lengthM']), ({ lengthM: L }) =>
    figure(step('Least towline, as accepted', 'l = 2 × L', { L }, 2 * L, 'm'), shortLine),
  );
}

function leastDepth(tug: Tug): Figure | Missing {
  if (!tug.pullTest.shallowSiteAccepted) return figure(given('Least depth', 'h', 20, 'm'));
  const [deepest, atTest] = [need(tug, 'tug', ['draughtM']), need(tug.pullTest, 'tug.pullTest', ['draughtM'])];
  if (isMissing(deepest) || isMissing(atTest)) return missingFrom(deepest, atTest);
  const d = Math.max(deepest.draughtM, atTest.draughtM);
  return figure(step('Least depth, as accepted', 'h = min(20, 2 × d)', { d }, Math.min(20, 2 * d), 'm'));
}

function trimFinding(tug: Tug): Finding {
  const subject = about('trim', 'Trim at the pull test, against its limit', '9', 'trimM');
  const [{ trimM }, hull] = [tug.pullTest, need(tug, 'tug', ['perpendicularsM'])];
  if (trimM !== undefined && trimM < 0) {
    return condition(subject, false, `The tug was ${formatBrief(-trimM)} m by the bow. Test it level or by the stern.`);
  }
  if (isMissing(hull)) return awaiting(subject, missingFrom(need(tug.pullTest, 'tug.pullTest', ['trimM']), hull));
  const Lpp = hull.perpendicularsM;
  return measuredAtMost(subject, trimM, step('Allowed', 'xmax = 0.02 × Lpp', { Lpp }, 0.02 * Lpp, 'm'));
}

export function iscSiteFindings(tug: Tug): Finding[] {
  const test = tug.pullTest;
  return [
    atLeast({
      ...about('towline', 'Towline at the pull test', '6', 'towlineM'),
      unit: 'm',
      required: leastTowline(tug),
      provided: test.towlineM,
    }),
    atLeast({
      ...about('depth', 'Water depth at the pull test', '7', 'waterDepthM'),
      unit: 'm',
      required: leastDepth(tug),
      provided: test.waterDepthM,
    }),
    trimFinding(tug),
    measuredAtMost(
      about('wind', 'Wind at the pull test, against its limit', '11', 'windMps'),
      test.windMps,
      allowed(5, 'm/s'),
    ),
    measuredAtMost(
      about('current', 'Current at the pull test, against its limit', '12', 'currentMps'),
      test.currentMps,
      allowed(0.5, 'm/s'),
    ),
    measuredAtMost(
      about('accuracy', 'Error of the load cell, against its limit', '13', 'accuracyPercent'),
      test.accuracyPercent,
      allowed(2, '%'),
    ),
    conductFinding({ id: 'isc.pull-test.conduct', clause: 'ISC App. 3' }, ISC_CONDUCT, test),
  ];
}
