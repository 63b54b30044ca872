import {
  atLeast,
  awaiting,
  condition,
  explainedBy,
  notApplicable,
  type Finding,
  type Subject,
} from '../checks/finding.ts';
import { ifKnown, isMissing, missing, type Missing } from '../checks/missing.ts';
import { figure, given, method, step, withAssumption } from '../checks/working.ts';
import { membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { BKI_CONTROLLED_WEATHER } from '../rules/bki/bollard-pull.ts';
import { MOTIONS_READINGS } from '../rules/motions-readings.ts';
import { formatAtLeast, formatNumber } from '../text/format.ts';
import { holdingDrift, partedDrift } from '../towing/drift.ts';
import { leastPullToHoldKN } from '../towing/pull-criteria.ts';
import { pullInSea, type Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { weatherText } from '../weather/head-weather.ts';
import {
  highestSeaMetM,
  isExtreme,
  SEA_STATE_HOURS,
  weatherWithSea,
  WIND_WITH_SEA,
  type UnderWay,
} from './seaway-speeds.ts';

const isStructure = (plan: Plan): boolean =>
  membersOf(plan).tows.some(({ plan: { tow } }) => tow.kind === 'floating-dock' || tow.kind === 'other');

export const designsToMotions = ({ cargo, lashing }: Plan): boolean =>
  cargo.length > 0 && (lashing.bkiMethod ?? 'approximation') !== 'approximation';

export const isControlled = (plan: Plan): boolean =>
  plan.motions.controlledTransport === true || isStructure(plan) || designsToMotions(plan);

const NOT_CONTROLLED = 'The tow is not a controlled transport.';

const HIGHEST_SEA = method(
  `The drift is worked in the highest sea that the route’s statistics give for ${SEA_STATE_HOURS} h in ten safe periods, with 1 m/s of current. It is over the ground.`,
);

function headway(plan: Plan, convoy: Convoy | Missing, weight: Subject['weight']): Finding {
  const weather = BKI_CONTROLLED_WEATHER;
  const force = ifKnown(convoy, ({ body }) =>
    withAssumption(headForces(body, weather, 0).total, MOTIONS_READINGS.notExtreme),
  );
  return atLeast({
    id: 'bki.motions.headway',
    title: 'No sternway in weather that is not extreme',
    clause: 'BKI 3.D.2.2.5',
    field: 'tug.bollardPullKN',
    weight,
    exemption: isStructure(plan)
      ? 'The check of bollard pull to hold a controlled transport covers this.'
      : !isControlled(plan) && NOT_CONTROLLED,
    unit: 'kN',
    required: force,
    provided: ifKnown(convoy, ({ tug }) =>
      pullInSea(tug, figure(given('Bollard pull', 'P0', tug.bollardPullKN, 'kN')), weather.waveHeightM),
    ),
    remedy: (forceKN) => {
      const leastKN = isMissing(convoy) ? forceKN : leastPullToHoldKN(forceKN, weather.waveHeightM, convoy.tug);
      return `The tow goes astern in ${weatherText(weather)}. A tug of this size needs at least ${formatAtLeast(leastKN, 'kN')} of bollard pull.`;
    },
  });
}

function drifting(plan: Plan, underWay: UnderWay | Missing, weight: Subject['weight']): Finding {
  const subject: Subject = {
    id: 'bki.motions.drifting',
    title: 'Controlled drifting in extreme weather',
    clause: 'BKI 3.D.2.2.4',
    field: 'motions.mostSternwayKnots',
    weight,
  };
  if (!isControlled(plan)) return notApplicable(subject, NOT_CONTROLLED);
  if (isMissing(underWay)) return awaiting(subject, underWay);
  const { convoy, seaway, timing } = underWay;
  const heightM = highestSeaMetM(seaway.whole.scatter, timing.safePeriod.value);
  const storm = weatherWithSea(heightM, BKI_CONTROLLED_WEATHER.currentMps);
  if (Number.isFinite(heightM) && !isExtreme(storm))
    return notApplicable(subject, `The route’s worst weather is not extreme: ${weatherText(storm)}.`);
  const drift = withAssumption(
    holdingDrift(convoy, storm, partedDrift(convoy.body, storm)),
    HIGHEST_SEA,
    WIND_WITH_SEA,
  );
  if (drift.value === 0)
    return explainedBy(condition(subject, true, `The tug holds the tow in ${weatherText(storm)}.`), drift);
  return atLeast({
    ...subject,
    unit: 'kn',
    required: withAssumption(drift, MOTIONS_READINGS.steerability),
    provided: plan.motions.mostSternwayKnots,
    remedy: (knots) =>
      `In ${weatherText(storm)} the tow drags the tug astern at ${formatNumber(knots, 1)} kn. Use a stronger tug, or a calmer month or route.`,
  });
}

function heavySeas(plan: Plan, underWay: UnderWay | Missing, weight: Subject['weight']): Finding {
  const subject: Subject = {
    id: 'bki.motions.heavy-seaway',
    title: 'Time to slow to 2 kn in heavy seas',
    clause: 'BKI 3.D.2.2.6',
    field: 'route.contingencyHours',
    weight,
  };
  if (!isControlled(plan)) return notApplicable(subject, NOT_CONTROLLED);
  if (isMissing(underWay)) return awaiting(subject, underWay);
  const { slowed, steaming } = underWay.timing;
  const [Tsm, T0] = [slowed.value, steaming.value];
  return atLeast({
    ...subject,
    exemption: Tsm === T0 && 'The tow meets no heavy sea at more than 2 kn.',
    unit: 'h',
    required: figure(step('Time lost in heavy seas', 'Tl = Tsm − T0', { Tsm, T0 }, Tsm - T0, 'h'), slowed),
    provided: plan.route.contingencyHours ?? missing('route.contingencyHours'),
    remedy: (hours) =>
      `Slowing in heavy seas adds to the voyage. Allow a contingency of at least ${Math.ceil(hours)} h.`,
  });
}

/** They bind a plan that declares a controlled transport, and advise any other dock or structure, or plan that designs to its motions. */
export function heavyWeatherChecks(plan: Plan, convoy: Convoy | Missing, underWay: UnderWay | Missing): Finding[] {
  const weight = plan.motions.controlledTransport ? undefined : 'advice';
  return [headway(plan, convoy, weight), drifting(plan, underWay, weight), heavySeas(plan, underWay, weight)];
}
