import { allKnown, ifKnown, isMissing, known, missingFrom, need, type Missing, type With } from '../checks/missing.ts';
import { forMember, membersOf, type Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import type { Hull } from '../rules/isc/resistance.ts';
import { bollardPullOf } from '../towing/bollard-pull.ts';
import { FULL_EFFICIENCY_LENGTH_M, pullLine } from '../towing/tug-performance.ts';
import { teamOf, type TeamTug } from '../towing/tug-team.ts';
import type { HeadWeather } from '../weather/head-weather.ts';

export const HULL_KEYS = ['lengthM', 'breadthM', 'draughtM', 'blockCoefficient'] as const;

/** Those of `keys` that any tug leaves blank. */
export const awaitedOfTugs = (plan: Plan, keys: readonly (keyof Tug)[]): Missing =>
  missingFrom(...membersOf(plan).tugs.map((member) => forMember(member, ({ tug }) => need(tug, 'tug', keys))));

function shipHull(tug: With<Tug, (typeof HULL_KEYS)[number]>): Hull {
  const { lengthM, breadthM, draughtM, blockCoefficient, wettedAreaM2, midshipAreaM2 } = tug;
  return { hullForm: 'ship', lengthM, breadthM, draughtM, blockCoefficient, wettedAreaM2, midshipAreaM2 };
}

/** What is not yet known is taken at its most favourable, so that a check can fail early but never pass early. */
function oneTug(member: Member, designWeather: HeadWeather): TeamTug | Missing {
  return forMember(member, ({ tug }) => {
    const bollardPull = bollardPullOf(tug);
    // The checks that wait for a pull line name the first tug's speed, so a further tug's is asked for here.
    const speed = member.path && !tug.pullCurve && need(tug, 'tug', ['freeSpeedKnots']);
    if (isMissing(bollardPull) || isMissing(speed)) return missingFrom(bollardPull, speed);
    const pull = bollardPull.forTowing;
    const hull = known(need(tug, 'tug', HULL_KEYS));
    const percent = tug.efficiencyPercent;
    return {
      name: member.name,
      pull,
      line: pullLine(pull.value, tug.freeSpeedKnots, tug.pullCurve),
      tug: {
        bollardPullKN: pull.value,
        lengthM: tug.lengthM ?? FULL_EFFICIENCY_LENGTH_M,
        hull: hull && shipHull(hull),
        ownEfficiency: percent === undefined ? undefined : { percent, upToWaveHeightM: designWeather.waveHeightM },
      },
    };
  });
}

/** The plan's tug, or its tugs as one. */
export function pullingOf(plan: Plan, designWeather: HeadWeather): TeamTug | Missing {
  const [lead, ...others] = membersOf(plan).tugs;
  const first = oneTug(lead, designWeather);
  if (others.length === 0) return first;
  const further = allKnown(others.map((member) => oneTug(member, designWeather)));
  const spread = ifKnown(need(plan.formation, 'formation', ['spreadDeg']), ({ spreadDeg }) => spreadDeg);
  if (isMissing(first) || isMissing(further) || isMissing(spread)) return missingFrom(first, further, spread);
  return teamOf(first, further, spread);
}
