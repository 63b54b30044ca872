import { atLeast, type Finding } from '../../checks/finding.ts';
import { missing } from '../../checks/missing.ts';
import { figure, given, step, type Figure } from '../../checks/working.ts';
import { maxBy } from '../../numeric.ts';
import { membersOf } from '../../plan/formation-members.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import type { Passage } from '../../route/passage.ts';
import { headForces } from '../../towing/tow-resistance.ts';
import type { TowedBody } from '../../towing/towed-body.ts';
import { CALM } from '../../weather/head-weather.ts';
import { FORMATION_READINGS } from '../formation-readings.ts';
import { liesOutsideBki } from '../rule-sets.ts';

/** ISC 3.2.3 and 3.2.4. */
const [LEAST_KNOTS, GREATEST_KNOTS, BRAKING_WIND_MPS] = [4, 10, 20];

export const hasDrillingUnit = (plan: Plan): boolean => membersOf(plan).tows.some((tow) => liesOutsideBki(tow.plan));

/** ISC 3.2.4. */
export function pullWithReserve(body: TowedBody): Figure {
  const towing = headForces(body, CALM, LEAST_KNOTS).total;
  const braking = headForces(body, { ...CALM, windMps: BRAKING_WIND_MPS }, 0).wind;
  const [F, Fa] = [towing.value, braking.value];
  return figure(
    step(`Pull to tow at ${LEAST_KNOTS} kn, and the reserve`, 'BPreq = F + Fa', { F, Fa }, F + Fa, 'kN'),
    towing,
    braking,
    FORMATION_READINGS.reservePull,
  );
}

/** ISC 3.2.3. Its least speed is never above that of 4.1.5, and is checked with it. */
export function greatestSpeedCheck(plan: Plan, { legs, hasSpeeds }: Passage): Finding {
  const fastest = maxBy(legs, ({ speedKnots }) => speedKnots ?? 0);
  const isSemi = membersOf(plan).tows.some(({ plan: { tow } }) => tow.kind === 'semi-submersible');
  return atLeast({
    id: 'isc.speed.greatest',
    title: 'Planned speed of a semi-submersible',
    clause: 'ISC 3.2.3',
    field:
      fastest?.to.legSpeedKnots === undefined ? 'route.speedKnots' : `route.waypoints.${fastest.to.id}.legSpeedKnots`,
    exemption: !isSemi && 'The tow is not a semi-submersible.',
    unit: 'kn',
    required:
      hasSpeeds && fastest?.speedKnots !== undefined
        ? figure(given('Highest planned speed', 'Vp', fastest.speedKnots, 'kn'))
        : missing(fastest ? 'route.speedKnots' : 'route.waypoints'),
    provided: figure(given('Greatest speed allowed', 'Vmax', GREATEST_KNOTS, 'kn'), FORMATION_READINGS.greatestSpeed),
    remedy: () => `Plan on no more than ${GREATEST_KNOTS} kn.`,
  });
}
