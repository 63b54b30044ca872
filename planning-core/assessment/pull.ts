import { atLeast, type Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missingFrom, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { canonical, oncePerObject, onDemand, serialOf, withOnDemand } from '../remembered.ts';
import { ISC_BENIGN_WEATHER, ISC_WEATHER } from '../rules/isc/bollard-pull.ts';
import { bindingRuleSets, isBoundBy } from '../rules/rule-sets.ts';
import { formatAtLeast } from '../text/format.ts';
import { bollardPullOf, pullEstimates, type BollardPull, type PullEstimate } from '../towing/bollard-pull.ts';
import {
  CHARTER_FREE_SPEED_KNOTS,
  CHARTER_LENGTHS_M,
  charterTug,
  leastPull,
  type LeastPull,
  type PullDemands,
} from '../towing/charter.ts';
import { leastSpeedResistance, type LeastSpeedResistance } from '../towing/least-speed-resistance.ts';
import { leastPassingPullKN, PULL_CRITERIA, requiredPull, type PullCriterion } from '../towing/pull-criteria.ts';
import { goingAsternWeather, type Convoy } from '../towing/speed.ts';
import { headForces, type HeadForces } from '../towing/tow-resistance.ts';
import { wholeTow, type TowedBody } from '../towing/towed-body.ts';
import { FULL_EFFICIENCY_LENGTH_M, tugEfficiency, type TugModel } from '../towing/tug-performance.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { byInputs } from './by-inputs.ts';
import { awaitedOfTugs, HULL_KEYS, pullingOf } from './pulling.ts';

export interface CriterionResult {
  criterion: PullCriterion;
  applies: boolean;
  binds: boolean;
  holding: { forces: HeadForces; efficiencyPercent: number } | undefined;
  /** At this tug's efficiency. */
  required: Figure;
  leastPassingKN: number;
}

export interface PullAssessment {
  /** Every tow, as one. */
  body: TowedBody | Missing;
  /** Of the first tug. */
  bollardPull: BollardPull | Missing;
  /** Of all the tugs, along the course. */
  wholePull: Figure | Missing;
  estimates: PullEstimate[];
  /** The plan's own tugs with their tows. */
  convoy: Convoy | Missing;
  designWeather: HeadWeather;
  /** The first is for the plan's tug length if given, else for the most efficient length. */
  charter: TugModel[];
  /** These four are for the plan's tug, or without one for the first charter option. */
  resistance: LeastSpeedResistance | undefined;
  criteria: CriterionResult[];
  governing: CriterionResult | undefined;
  least: (LeastPull & { tugLengthM: number; tugCount: number }) | undefined;
  goingAstern: HeadWeather | undefined;
  findings: Finding[];
}

function criterionResult(criterion: PullCriterion, plan: Plan, body: TowedBody, tug: TugModel): CriterionResult {
  const { weather } = criterion;
  const applies = !criterion.exemption?.(plan);
  return {
    criterion,
    applies,
    binds: applies && isBoundBy(plan, criterion.id),
    holding: weather && {
      forces: headForces(body, weather, 0),
      efficiencyPercent: tugEfficiency(tug, weather.waveHeightM).value,
    },
    required: requiredPull(criterion, body, tug),
    leastPassingKN: leastPassingPullKN(criterion, body, tug),
  };
}

function criterionFinding(
  criterion: PullCriterion,
  plan: Plan,
  pull: Figure | Missing,
  model: Convoy | Missing,
): Finding {
  return atLeast({
    field: 'tug.bollardPullKN',
    ...criterion,
    exemption: criterion.exemption?.(plan),
    unit: 'kN',
    required: ifKnown(model, ({ body, tug }) => requiredPull(criterion, body, tug)),
    provided: pull,
    pending: awaitedOfTugs(plan, criterion.weather ? ['lengthM'] : HULL_KEYS),
    remedy: (requiredKN) => {
      const leastKN = isMissing(model) ? requiredKN : leastPassingPullKN(criterion, model.body, model.tug);
      const gain =
        leastKN < requiredKN * 0.99
          ? ' That is below the required figure because a stronger tug keeps more of its pull in a sea.'
          : '';
      const needs = plan.formation.tugs.length > 0 ? 'Tugs of these sizes together need' : 'A tug of this size needs';
      return `${needs} at least ${formatAtLeast(leastKN, 'kN')} of bollard pull.${gain}`;
    },
  });
}

function demandsOf(plan: Plan, meanWeather: HeadWeather | undefined): PullDemands {
  const { freeSpeedKnots = CHARTER_FREE_SPEED_KNOTS, pullCurve } = plan.tug;
  return {
    criteria: PULL_CRITERIA.filter((criterion) => !criterion.exemption?.(plan) && isBoundBy(plan, criterion.id)),
    freeSpeedKnots: Math.min(freeSpeedKnots, ...plan.formation.tugs.map((tug) => tug.freeSpeedKnots ?? Infinity)),
    needsLeastSpeed: isBoundBy(plan, 'isc.speed') && !pullCurve,
    meanWeather,
  };
}

function pullOf(plan: Plan, meanWeather: HeadWeather | undefined): PullAssessment {
  const body = wholeTow(plan);
  const bollardPull = bollardPullOf(plan.tug);
  const designWeather = plan.weather.benignArea ? ISC_BENIGN_WEATHER : ISC_WEATHER;
  const pulling = pullingOf(plan, designWeather);
  const wholePull = ifKnown(pulling, ({ pull }) => pull);
  const favoured: Convoy | Missing =
    isMissing(body) || isMissing(pulling) ? missingFrom(body, pulling) : { body, tug: pulling.tug, line: pulling.line };
  const lengths = awaitedOfTugs(plan, ['lengthM']);
  const convoy = lengths.missing.length > 0 ? missingFrom(favoured, lengths) : favoured;
  const demands = demandsOf(plan, meanWeather);
  const lengthsM = new Set([plan.tug.lengthM ?? FULL_EFFICIENCY_LENGTH_M, ...CHARTER_LENGTHS_M]);
  const charter = onDemand(() =>
    isMissing(body) ? [] : [...lengthsM].map((lengthM) => charterTug(body, demands, lengthM)),
  );
  function forTug<Result>(work: (towed: TowedBody, tug: TugModel) => Result): Result | undefined {
    const tug = known(favoured)?.tug ?? charter()[0];
    return tug && !isMissing(body) ? work(body, tug) : undefined;
  }
  const criteria = onDemand(
    () => forTug((towed, tug) => PULL_CRITERIA.map((criterion) => criterionResult(criterion, plan, towed, tug))) ?? [],
  );
  const checked = {
    body,
    bollardPull,
    wholePull,
    estimates: pullEstimates(plan.tug),
    convoy,
    designWeather,
    goingAstern: known(ifKnown(convoy, goingAsternWeather)),
    findings: PULL_CRITERIA.map((criterion) => criterionFinding(criterion, plan, wholePull, favoured)),
  };
  return withOnDemand(checked, {
    charter,
    criteria,
    resistance: () => forTug(leastSpeedResistance),
    governing: () =>
      maxBy(
        criteria().filter(({ binds }) => binds),
        ({ required }) => required.value,
      ),
    least: () =>
      forTug((towed, tug) => ({
        ...leastPull(towed, demands, tug),
        tugLengthM: tug.lengthM,
        tugCount: tug.team?.tugs.length ?? 1,
      })),
  });
}

/** The tug's records, such as its pull test, are large and play no part here. */
const particularsOf = (tug: Plan['tug']): unknown[] =>
  Object.entries(tug).filter(([, value]) => typeof value !== 'object' || Array.isArray(value));

const frontsOf = oncePerObject((cargo: Plan['cargo']) =>
  serialOf(
    canonical(
      cargo.map(({ id, name, breadthM, heightM, frontAreaM2, shape }) => [
        id,
        name,
        breadthM,
        heightM,
        frontAreaM2,
        shape,
      ]),
    ),
  ),
);

export const assessPull = byInputs(
  (plan, meanWeather) => [
    plan.tow,
    particularsOf(plan.tug),
    plan.formation,
    frontsOf(plan.cargo),
    plan.weather.benignArea,
    bindingRuleSets(plan),
    meanWeather,
  ],
  pullOf,
);
