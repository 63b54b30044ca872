import type { Check } from '../checks/check.ts';
import { atLeast, awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, method, step } from '../checks/working.ts';
import { storedReadings, type PullReading } from '../formats/stored-pull-log.ts';
import { maxBy } from '../numeric.ts';
import { anyGiven } from '../plan/any-given.ts';
import type { PullTest } from '../plan/tug-pull-test-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { memory } from '../remembered.ts';
import { bkiHeldPull, bkiSiteFindings, overloadFinding } from '../rules/bki/pull-test.ts';
import { iscContinuousPull, iscSiteFindings } from '../rules/isc/pull-test.ts';
import { lrDesignPullFinding } from '../rules/lr/pull-test.ts';
import { formatForceBoth } from '../text/format.ts';
import type { Span } from './pull-record.ts';
import { claimFinding, CONTINUOUS_MIN, withoutMargin, type TestedPull } from './tested-pull.ts';
import type { TugCase } from './tug-case.ts';

export interface PullRecord {
  readings: PullReading[];
  run: Span | Missing;
  isc: TestedPull | Missing;
  bki: TestedPull | Missing;
  /** Undefined where the log has no overload run. */
  overload: TestedPull | Missing | undefined;
}

export interface TugPullTestAssessment {
  /** Undefined without a log. */
  record: PullRecord | undefined;
  findings: Finding[];
}

export const CLAIM_IDS = { ISC: 'isc.pull-test.continuous', BKI: 'bki.pull-test.continuous' } as const;
export const UNDERSTATED_ID = 'plan.pull-test.not-understated';

const PATH = 'tug.pullTest';
const UNDERSTATED = method(
  'Towplan’s own guard. Gear is sized on the certified pull, so a low figure is not a safe one.',
);

function spanOf<Key extends keyof PullTest & `${string}Min`>(test: PullTest, from: Key, to: Key): Span | Missing {
  const ends = need(test, PATH, [from, to]);
  return isMissing(ends) ? ends : { fromS: 60 * ends[from], toS: 60 * ends[to] };
}

const remembered = memory<PullRecord>(8);

function recordOf(test: PullTest): PullRecord | undefined {
  const { log } = test;
  if (!log) return undefined;
  const run = spanOf(test, 'fromMin', 'toMin');
  const overloadRun = test.overloadRun === 'yes' ? spanOf(test, 'overloadFromMin', 'overloadToMin') : undefined;
  return remembered(log, JSON.stringify([run, overloadRun]), () => {
    const readings = storedReadings(log.readings);
    return {
      readings,
      run,
      isc: isMissing(run) ? run : iscContinuousPull(readings, run),
      bki: isMissing(run) ? run : bkiHeldPull(readings, run, CONTINUOUS_MIN),
      overload: !overloadRun || isMissing(overloadRun) ? overloadRun : bkiHeldPull(readings, overloadRun, 1),
    };
  });
}

/** A pull made at overload must not count as continuous. */
function runsFinding(test: PullTest): Finding {
  const subject: Subject = {
    id: 'plan.pull-test.runs',
    title: 'No overload within the continuous run',
    clause: 'ISC App. 3, 2 and 3; BKI 3.E.2.8 and 2.9',
    field: `${PATH}.toMin`,
  };
  if (!test.overloadRun) return awaiting(subject, missing(`${PATH}.overloadRun`));
  if (test.overloadRun === 'no') return condition(subject, true, 'The log is said to hold no overload run.');
  const [run, overload] = [spanOf(test, 'fromMin', 'toMin'), spanOf(test, 'overloadFromMin', 'overloadToMin')];
  if (isMissing(run) || isMissing(overload)) return awaiting(subject, missingFrom(run, overload));
  if (overload.toS <= overload.fromS) {
    return condition({ ...subject, field: `${PATH}.overloadToMin` }, false, 'The overload must end after it starts.');
  }
  const isApart = overload.fromS >= run.toS || overload.toS <= run.fromS;
  return condition(
    subject,
    isApart,
    isApart ? '' : 'The two runs overlap. Keep the continuous run clear of the other.',
  );
}

/** Half of the 10 % that BKI 3.E.2.9 calls overload. */
const MOST_OUTPUT_SHARE = 1.05;
const OUTPUT = method('Towplan’s own guard. An output more than 5 % over the engines’ power is taken for overload.');

function outputFindings({ powerKW: P, pullTest: { enginePowerKW } }: Tug): Finding[] {
  if (P === undefined || enginePowerKW === undefined) return [];
  const most = step(
    'Greatest continuous output',
    `Pmax = ${MOST_OUTPUT_SHARE} × P`,
    { P },
    MOST_OUTPUT_SHARE * P,
    'kW',
  );
  const finding = atLeast({
    id: 'plan.pull-test.output',
    title: 'The engines were not overloaded',
    clause: 'ISC App. 3, 2; BKI 3.E.2.8',
    field: `${PATH}.enginePowerKW`,
    unit: 'kW',
    required: figure(given('Engine output measured', 'Pt', enginePowerKW, 'kW')),
    provided: figure(most, OUTPUT),
    remedy: () => 'A pull made at overload is not continuous. Test again at the continuous rating.',
  });
  return [withoutMargin(finding)];
}

/** The higher of the continuous pulls that the log shows. */
export function testedPullKN({ pullTest }: Tug): number | undefined {
  const record = recordOf(pullTest);
  const pulls = [record?.isc, record?.bki].flatMap((tested) => known(tested)?.pull?.value ?? []);
  return pulls.length > 0 ? Math.max(...pulls) : undefined;
}

function understatedFindings(tug: Tug): Finding[] {
  const [BP, BPt] = [tug.bollardPullKN, testedPullKN(tug)];
  if (BPt === undefined || BP === undefined) return [];
  return [
    lrDesignPullFinding(BP, BPt),
    withoutMargin(
      atLeast({
        id: UNDERSTATED_ID,
        title: 'The certified pull is not far under the tested one',
        clause: 'Towplan',
        field: 'tug.bollardPullKN',
        unit: 'kN',
        required: figure(step('Within 5 % of the test', 'BPmin = 0.95 × BPt', { BPt }, 0.95 * BPt, 'kN'), UNDERSTATED),
        provided: figure(given('Certified bollard pull', 'BP', BP, 'kN')),
        remedy: () => `The tug pulled ${formatForceBoth(BPt)}. Size the gear on that.`,
      }),
    ),
  ];
}

export function assessTugPullTest({ tug }: Pick<TugCase, 'tug'>): TugPullTestAssessment {
  const test = tug.pullTest;
  if (!anyGiven(test)) return { record: undefined, findings: [] };
  const record = recordOf(test);
  const noLog = missing(`${PATH}.log`);
  return {
    record,
    findings: [
      claimFinding(CLAIM_IDS.ISC, 'ISC App. 3, 10 and 16', tug, record?.isc ?? noLog),
      claimFinding(CLAIM_IDS.BKI, 'BKI 3.E.2.8', tug, record?.bki ?? noLog),
      runsFinding(test),
      ...outputFindings(tug),
      ...understatedFindings(tug),
      ...(record?.overload ? [overloadFinding(record.overload)] : []),
      ...iscSiteFindings(tug),
      ...bkiSiteFindings(tug),
    ],
  };
}

/** Of the publications that bind, the one that allows least. Its `provided` is null where it finds no pull. */
export function governingClaim(checks: readonly Check[]): Check | undefined {
  const claims = checks.filter(({ id, role }) => role === 'binding' && (id === CLAIM_IDS.ISC || id === CLAIM_IDS.BKI));
  return maxBy(claims, ({ provided }) => -(provided ?? 0));
}
