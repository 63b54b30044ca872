import { assess } from '../assessment/assess.ts';
import { bindingChecks } from '../assessment/verdict.ts';
import type { Atlas } from '../atlas.ts';
import type { Check, Verdict } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import { maxBy, sumOf } from '../numeric.ts';
import { withValueAt } from '../plan/paths.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { HOURS_PER_DAY } from '../units.ts';
import { withRecord, withSecondTowline } from './fleet-records.ts';

/** The plan as it would stand with one tug of the fleet. */
export interface TugTrial {
  verdict: Verdict;
  /** The worst failure, or else the first check that waits for an input. */
  obstacle: Check | undefined;
  /** Her pull over that which is required, less one. */
  pullMargin: number | undefined;
  speedKnots: number | undefined;
  days: number | undefined;
  fuelT: number | undefined;
}

const isSame = (a: string | undefined, b: string | undefined): boolean =>
  Boolean(a?.trim()) && a?.trim().toLowerCase() === b?.trim().toLowerCase();

/** Such a tug cannot lead as well: her pull would count twice. */
export const isFurtherTug = ({ formation }: Plan, { tug }: Plan): boolean =>
  formation.tugs.some((one) =>
    one.callSign && tug.callSign ? isSame(one.callSign, tug.callSign) : isSame(one.name, tug.name),
  );

/** She takes the first tug's place, with full tanks, and for a double tow with a second towline like her main one. */
export function trialOf(plan: Plan, tug: Plan, atlas: Atlas): TugTrial {
  const rigged = withSecondTowline(withRecord(plan, tug), tug.gear.mainTowline);
  const tried = withValueAt(rigged, 'fuel.departureT', tug.fuel.capacityT);
  const { verdict, governing, checks, checksByTopic, seaway, fuel, passage } = assess(tried, atlas);
  const pulls = bindingChecks(checksByTopic.pull).filter(({ unit, utilisation }) => unit === 'kN' && utilisation);
  const utilisation = maxBy(pulls, (check) => check.utilisation ?? 0)?.utilisation;
  // Without her pull under way, the plan's speed would be taken on trust.
  const whole = known(seaway)?.whole;
  const timing = whole?.balanceSpeed && whole.timing;
  const stages = timing && known(fuel.stages);
  return {
    verdict,
    obstacle: verdict === 'not-fit' ? governing : bindingChecks(checks).find(({ status }) => status === 'missing'),
    pullMargin: utilisation && pulls.every(({ status }) => status !== 'missing') ? 1 / utilisation - 1 : undefined,
    speedKnots: timing?.speed.value,
    days: timing && (timing.steaming.value + passage.stayHours) / HOURS_PER_DAY,
    fuelT: stages && sumOf(stages, ({ burnT }) => burnT),
  };
}

/** For each order, a score of which the least is best. */
export const RANKINGS = {
  Margin: ({ pullMargin = -Infinity }) => -pullMargin,
  Speed: ({ speedKnots = -Infinity }) => -speedKnots,
  Days: ({ days = Infinity }) => days,
  Fuel: ({ fuelT = Infinity }) => fuelT,
} satisfies Record<string, (trial: TugTrial) => number>;

export type Ranking = keyof typeof RANKINGS;

const VERDICT_ORDER: Verdict[] = ['fit', 'incomplete', 'not-fit'];

/** A tug that is not fit never stands above one that is, however cheap or quick. */
export const ranked = <Trial extends TugTrial>(trials: readonly Trial[], by: Ranking): Trial[] =>
  trials.toSorted(
    (a, b) =>
      VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict) || RANKINGS[by](a) - RANKINGS[by](b) || 0,
  );
