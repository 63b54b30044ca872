import { atLeast, awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { figure, given, method } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import { clamp, maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { formatBrief } from '../text/format.ts';
import { bkiChecks } from './bki-checks.ts';
import { casesIn, motionsAt, type StowedMass } from './bki-loads.ts';
import { riggedSets } from './restraints.ts';
import { BKI_STANDARDS } from './standards.ts';

export const HIGHEST_SEARCHED_M = 15;
const STEPS_PER_M = 10;

export interface WaveLimit {
  waveHeightM: number;
  /** The check that fails first in a higher sea. Undefined where all hold at the highest that is searched. */
  setBy: string | undefined;
}

export type FirstFailure = string | undefined | Missing;

export interface NamedMass {
  item: CargoItem;
  name: string;
  mass: StowedMass | Missing;
}

/** The title of the check that fails worst. */
export function failureIn(
  { item, name, mass }: NamedMass,
  design: DesignMotions | Missing,
  heightM: number,
): FirstFailure {
  if (isMissing(mass) || isMissing(design)) return missingFrom(mass, design);
  const motions = motionsAt(mass, design, heightM);
  if (isMissing(motions)) return motions;
  const cases = casesIn(mass, motions);
  const findings = bkiChecks(item, name, cases, riggedSets(item, BKI_STANDARDS.computed)).filter(
    ({ weight }) => weight !== 'advice',
  );
  const open = findings.filter(({ status }) => status === 'missing');
  if (open.length > 0)
    return missingFrom(...open.map(({ missingInputs }) => missing(...(missingInputs as FieldPath[]))));
  // Rounded, so that of checks that are equal the first is named.
  return maxBy(
    findings.filter(({ status }) => status === 'fail'),
    ({ utilisation }) => Math.fround(utilisation ?? Infinity),
  )?.title;
}

/** BKI 3.D.2.3.5: the highest Hs, in tenths of a metre, in which every item passes BKI's checks. Each has a trial. */
export function waveLimit(trials: ((heightM: number) => FirstFailure)[]): WaveLimit | Missing {
  if (trials.length === 0) return missing('cargo');
  const awaited: Missing[] = [];
  let limitAt = HIGHEST_SEARCHED_M * STEPS_PER_M;
  let setBy: string | undefined;
  // Each item is tried first at the least limit so far, and most need no more.
  for (const failureAt of trials) {
    let [holdsAt, failsAt, tried] = [0, limitAt + 1, limitAt];
    do {
      const failure = failureAt(tried / STEPS_PER_M);
      if (isMissing(failure)) {
        awaited.push(failure);
        break;
      }
      if (failure === undefined) holdsAt = tried;
      else [failsAt, setBy] = [tried, failure];
      tried = Math.floor((holdsAt + failsAt) / 2);
    } while (failsAt - holdsAt > 1);
    limitAt = holdsAt;
  }
  return awaited.length > 0 ? missingFrom(...awaited) : { waveHeightM: limitAt / STEPS_PER_M, setBy };
}

const USEFUL_LIMIT = method(
  'BKI sets no least weather limit. Towplan asks for the Hs of 2 m that ISC 1.4.15 takes in a benign area, or for the plan’s own wave limit where that is typed lower, but never for less than 1 m.',
);

export const leastUsefulHeightM = ({ weather }: Plan): number => clamp(weather.limits.waveHeightM ?? Infinity, 1, 2);

/** For a plan that designs its fastenings to a forecast limit. */
export function forecastLimitChecks(
  plan: Plan,
  design: DesignMotions | Missing,
  limit: WaveLimit | Missing,
): Finding[] {
  const subject = (key: string, title: string): Subject => ({
    id: `bki.lashing.${key}`,
    title,
    clause: 'BKI 3.D.2.3.5',
    field: 'lashing.bkiMethod',
  });
  const [short, useful] = [
    subject('on-forecast', 'Fastenings may be designed to a forecast'),
    subject('wave-limit', 'Wave limit that the fastenings allow'),
  ];
  const tooLong =
    'The plan does not sail on a forecast, or its refuges lie too far apart for one. The fastenings are checked over the route’s statistics instead: design to those.';
  return [
    isMissing(design)
      ? awaiting(short, design)
      : condition(short, design.sailsOnForecast, design.sailsOnForecast ? '' : tooLong),
    atLeast({
      ...useful,
      unit: 'm',
      required: figure(given('Least useful limit', 'Hs', leastUsefulHeightM(plan), 'm'), USEFUL_LIMIT),
      provided: ifKnown(limit, ({ waveHeightM, setBy }) =>
        figure(given(`Highest sea that the fastenings allow${setBy ? ` (${setBy})` : ''}`, 'Hmax', waveHeightM, 'm')),
      ),
      remedy: (heightM) =>
        `No tow can be planned to so low a limit. Strengthen the fastenings until they hold in Hs ${formatBrief(heightM)} m.`,
    }),
  ];
}
