import { atLeast, awaiting, condition as holds, explainedBy, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { memory } from '../remembered.ts';
import { escortEnvelopes, type Envelope } from '../rules/bcs/escort-balance.ts';
import { BCS_TEST_SPEEDS_KNOTS, bcsRating, bvManoeuvrability, lrNumeral } from '../rules/escort-ratings.ts';
import { claimsEscort } from './escort-claim.ts';
import { greatestForces, runsAt, speedsOf, type SpeedForces } from './escort-forces.ts';
import { escortStability, type EscortStability } from './escort-stability.ts';
import { wheelhouseLines, type WheelhouseLine } from './escort-wheelhouse.ts';
import { CONDITIONS_PATH, isUsedFor, namedConditions, warningOf, type NamedCondition } from './loading-condition.ts';
import type { TugCase } from './tug-case.ts';

export interface ConditionEscort extends NamedCondition, EscortStability {
  wheelhouse: WheelhouseLine[];
}

/** Over all loading conditions, at one speed. */
export interface EscortRating extends SpeedForces {
  bcs: Figure | undefined;
  lr: string | undefined;
}

export interface TugEscortAssessment {
  /** False for a tug that makes no claim to escort. */
  isClaimed: boolean;
  conditions: ConditionEscort[];
  ratings: EscortRating[];
  manoeuvrability: Figure | undefined;
  /** A text is the reason why the balance cannot be worked. */
  envelopes: Envelope[] | Missing | string;
  findings: Finding[];
}

const ESCORT_WARNING_ID = 'plan.escort.warning';

const SPEED: Subject = {
  id: 'lr.escort.speed',
  title: 'Escort speed is within LR’s guidance',
  clause: 'LR Ch 1, 1.2.6',
  field: 'tug.escort.maxSpeedKnots',
  weight: 'advice',
};
const LR_GREATEST_SPEED_KNOTS = 10;

const RATING: Subject = {
  id: 'bcs.escort.rating',
  title: 'Escort records at 8 or 10 kn give a rating',
  clause: 'BCS C.2, F.1.1',
  field: CONDITIONS_PATH,
};

const rememberedCondition = memory<ConditionEscort>(2);

/** Heels recorded in one condition say nothing of another, and copying a condition copies them. */
function repeatsRecords({ condition }: NamedCondition, index: number, all: NamedCondition[]): boolean {
  const runs = JSON.stringify(condition.escortRuns);
  return (
    Boolean(condition.escortRuns) &&
    all.slice(0, index).some((one) => JSON.stringify(one.condition.escortRuns) === runs)
  );
}

function conditionEscort({ escort, equipment }: Tug, named: NamedCondition, isCopy: boolean): ConditionEscort {
  const [{ maxSpeedKnots }, { ratedForceKN }] = [escort, equipment.escortTowline];
  return rememberedCondition(named.condition, `${maxSpeedKnots} ${ratedForceKN} ${isCopy} ${named.name}`, () => {
    const stability = escortStability(named, maxSpeedKnots, isCopy);
    return { ...named, ...stability, wheelhouse: wheelhouseLines(named, stability.hull, maxSpeedKnots, ratedForceKN) };
  });
}

function ratingsOf({ escort }: Tug, conditions: NamedCondition[]): EscortRating[] {
  const { manoeuvringTimeS, source, maxSpeedKnots = Infinity } = escort;
  const runs = conditions.flatMap(({ condition }) => condition.escortRuns ?? []);
  return speedsOf(runs)
    .filter((speedKnots) => speedKnots <= maxSpeedKnots)
    .map((speedKnots) => {
      const forces = greatestForces(runsAt(runs, speedKnots), speedKnots);
      const isRated = manoeuvringTimeS !== undefined && BCS_TEST_SPEEDS_KNOTS.includes(speedKnots);
      const bcs = isRated ? bcsRating(forces.steeringKN, manoeuvringTimeS) : undefined;
      return { ...forces, bcs, lr: source && lrNumeral(source, forces, manoeuvringTimeS) };
    });
}

function ratingFinding({ escort }: Tug, conditions: NamedCondition[], ratings: EscortRating[]): Finding {
  const recorded = conditions.find(({ condition }) => condition.escortRuns) ?? conditions[0];
  const subject: Subject = { ...RATING, field: recorded ? `${recorded.path}.escortRuns` : CONDITIONS_PATH };
  const timed = need(escort, 'tug.escort', ['manoeuvringTimeS', 'source']);
  if (!recorded?.condition.escortRuns) return awaiting(subject, missingFrom(missing(subject.field), timed));
  if (!ratings.some(({ speedKnots }) => BCS_TEST_SPEEDS_KNOTS.includes(speedKnots)))
    return holds(
      subject,
      false,
      'BCS rates a tug only at 8 or 10 kn, and no run within the escort speed is at either.',
    );
  if (isMissing(timed)) return awaiting(subject, timed);
  const rated = ratings.flatMap(({ bcs }) => (bcs ? [bcs] : []));
  const assumptions = [...new Set(rated.flatMap((one) => one.assumptions))];
  const found = holds(subject, true, 'The rating stands only where the escort stability is met.');
  return explainedBy(found, { working: rated.flatMap(({ working }) => working), assumptions });
}

const speedFinding = ({ escort }: Tug): Finding =>
  atLeast({
    ...SPEED,
    unit: 'kn',
    required: ifKnown(need(escort, 'tug.escort', ['maxSpeedKnots']), ({ maxSpeedKnots }) =>
      figure(given('Greatest escort speed', 'Vmax', maxSpeedKnots, 'kn')),
    ),
    provided: LR_GREATEST_SPEED_KNOTS,
    remedy: () => 'LR considers a faster escort case by case.',
  });

/** Every 2 kn, as LR Ch 3, 2.3.5 advises, and the greatest. */
const envelopeSpeeds = (maxSpeedKnots: number): number[] => [
  ...[6, 8, 10, 12, 14].filter((speedKnots) => speedKnots < maxSpeedKnots),
  maxSpeedKnots,
];

const rememberedEnvelopes = memory<Envelope[]>(4);

function envelopesOf({ escort, arrangement }: Tug): TugEscortAssessment['envelopes'] {
  const keys = ['maxSpeedKnots', 'referenceAreaM2', 'thrustKN', 'towingPointM', 'thrustersM', 'hullForces'] as const;
  const model = need(escort, 'tug.escort', keys);
  if (arrangement === 'conventional') return 'The balance is worked for steerable thrusters, not for rudders.';
  if (isMissing(model)) return model;
  const { maxSpeedKnots, referenceAreaM2, thrustKN, towingPointM, thrustersM, hullForces } = model;
  if (thrustersM <= towingPointM) return 'The thrusters must lie further from the leading end than the towing point.';
  const key = [maxSpeedKnots, referenceAreaM2, thrustKN, towingPointM, thrustersM].join();
  const envelopes = rememberedEnvelopes(hullForces, key, () => escortEnvelopes(model, envelopeSpeeds(maxSpeedKnots)));
  return envelopes.some(({ states }) => states.length > 0) ? envelopes : 'These figures balance at no towline angle.';
}

const noConditions = (): Finding[] =>
  [
    { id: 'lr.escort.given', clause: 'LR Ch 3, 2.3.4' },
    { id: 'bv.escort.given', clause: 'BV proposal, formula 7' },
    { id: 'bcs.escort.given', clause: 'BCS G.2' },
  ].map((source) =>
    awaiting(
      { ...source, title: 'Escort stability is calculated', field: CONDITIONS_PATH },
      missing(CONDITIONS_PATH),
      'No loading condition is used for escort.',
    ),
  );

export function assessTugEscort({ tug }: Pick<TugCase, 'tug'>): TugEscortAssessment {
  const envelopes = envelopesOf(tug);
  if (!claimsEscort(tug))
    return { isClaimed: false, conditions: [], ratings: [], manoeuvrability: undefined, envelopes, findings: [] };
  const { manoeuvringTimeS } = tug.escort;
  const conditions = namedConditions(tug)
    .filter(({ condition }) => isUsedFor('escort', condition))
    .map((named, index, all) => conditionEscort(tug, named, repeatsRecords(named, index, all)));
  const ratings = ratingsOf(tug, conditions);
  const best = maxBy(ratings, ({ steeringKN }) => steeringKN);
  const criteria = conditions.flatMap(({ answers }) => answers.flatMap(({ findings }) => findings));
  const warning = warningOf(
    { id: ESCORT_WARNING_ID, title: 'The tug meets every society’s escort stability', clause: 'Towplan' },
    criteria,
    'Escorting may capsize or flood this tug, whichever rules bind.',
  );
  return {
    isClaimed: true,
    conditions,
    ratings,
    manoeuvrability: best && manoeuvringTimeS ? bvManoeuvrability(best.steeringKN, manoeuvringTimeS) : undefined,
    envelopes,
    findings: [
      ...warning,
      ...(conditions.length > 0 ? criteria : noConditions()),
      ratingFinding(tug, conditions, ratings),
      speedFinding(tug),
    ],
  };
}
