import { awaiting, condition as holds, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, missing, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, restingOn, type Figure } from '../checks/working.ts';
import { anyGiven } from '../plan/any-given.ts';
import { itemName } from '../plan/fields.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { memory } from '../remembered.ts';
import {
  CONDITIONS_PATH,
  generalFindings,
  isUsedFor,
  namedConditions,
  warningOf,
  type NamedCondition,
} from './loading-condition.ts';
import { POINTS_PATH, towingSituation, type TowingSituation } from './towing-situation.ts';
import { testedPullKN } from './pull-test.ts';
import type { TugCase } from './tug-case.ts';

export interface ConditionStability extends NamedCondition {
  general: Finding[];
  situations: TowingSituation[];
}

export interface TugStabilityAssessment {
  conditions: ConditionStability[];
  findings: Finding[];
}

const TOWING_WARNING_ID = 'plan.tug-stability.warning';

const HIGHEST = estimate('The tug has no certified bollard pull. The highest estimate from its power heels it.');

const GIVEN = { title: 'Towing stability is calculated', field: CONDITIONS_PATH } as const;
const LR_GIVEN: Subject = { ...GIVEN, id: 'lr.tug-stability.given', clause: 'LR Ch 3, 2.3.3' };
const BV_GIVEN: Subject = { ...GIVEN, id: 'bv.tug-stability.given', clause: 'BV proposal, formula 5' };
const WEATHER: Subject = {
  id: 'lr.tug-stability.weather',
  title: 'The tug’s booklet meets the weather criterion',
  clause: 'LR Ch 3, 2.3.2; IS Code A 2.3',
  field: 'tug.stability.weatherCriterionMet',
};

/** The highest pull that the tug's record shows. LR Ch 3, 2.3.3 has a higher test replace the design pull. */
function heelingPull({ tug, bollardPull }: TugCase): Figure | Missing {
  const atRestKN = tug.pullCurve?.find(({ speedKnots }) => speedKnots === 0)?.forceKN ?? 0;
  const testedKN = testedPullKN(tug) ?? 0;
  return ifKnown(bollardPull, ({ forGear, certified }) => {
    if (testedKN > Math.max(atRestKN, forGear.value)) return figure(given('Tested bollard pull', 'BP', testedKN, 'kN'));
    if (atRestKN > forGear.value) return figure(given('Pull at rest on the tug’s own curve', 'BP', atRestKN, 'kN'));
    if (certified) return forGear;
    return restingOn(forGear, [HIGHEST, ...forGear.assumptions.filter(({ kind }) => kind !== 'estimate')]);
  });
}

const remembered = memory<ConditionStability>(2);

function conditionStability(tug: Tug, pull: Figure | Missing, loaded: NamedCondition): ConditionStability {
  const { arrangement, propulsion, lengthM, perpendicularsM, breadthM, depthM, draughtM, stability } = tug;
  const hull = [lengthM, perpendicularsM, breadthM, depthM, draughtM];
  const inputs = [arrangement, propulsion, hull, { ...stability, conditions: [] }];
  return remembered(loaded.condition, JSON.stringify([inputs, pull, loaded.name]), () => ({
    ...loaded,
    general: generalFindings(loaded, stability.supplyForm ?? false),
    situations: (isUsedFor('towing', loaded.condition) ? stability.towingPoints : []).map((point, index) =>
      towingSituation(tug, pull, loaded, point, itemName(point, 'Towing point', index)),
    ),
  }));
}

/** With no input, the topic is raised only by those who ask for it, so that a first answer comes no later. */
function unstarted({ tug, voyage }: TugCase): Finding[] {
  if (!voyage) return gaps(tug);
  const isAsked = (name: 'LR' | 'BV'): boolean => Boolean(tug.notation ?? voyage.plan.alsoBinding[name]);
  const subjects = [...(isAsked('LR') ? [LR_GIVEN] : []), ...(isAsked('BV') ? [BV_GIVEN] : [])];
  return subjects.map((subject) => awaiting(subject, missing(CONDITIONS_PATH)));
}

function gaps({ stability: { conditions, towingPoints } }: Tug): Finding[] {
  const subject: Subject = { ...LR_GIVEN, weight: 'always-binding' };
  if (!conditions.some((condition) => isUsedFor('towing', condition)))
    return [awaiting(subject, missing(CONDITIONS_PATH), 'No loading condition is used for towing.')];
  return towingPoints.length === 0 ? [awaiting(subject, missing(POINTS_PATH))] : [];
}

function stabilityUnder(tug: Tug, pull: Figure | Missing): TugStabilityAssessment {
  const conditions = namedConditions(tug).map((loaded) => conditionStability(tug, pull, loaded));
  const calculated = conditions.flatMap(({ general, situations }) => [
    ...general,
    ...situations.flatMap(({ lr, bv, dragged }) => [lr.finding, bv.finding, dragged.finding]),
  ]);
  const warning = warningOf(
    { id: TOWING_WARNING_ID, title: 'The tug meets every society’s towing stability', clause: 'Towplan' },
    calculated.filter(({ weight }) => weight !== 'always-binding'),
    'The towline may capsize or flood this tug, whichever rules bind.',
  );
  const weather = tug.stability.weatherCriterionMet
    ? holds(WEATHER, true, 'Attested by the user from the stability booklet, and not calculated.')
    : awaiting(WEATHER, missing(WEATHER.field));
  return { conditions, findings: [...warning, ...gaps(tug), ...calculated, weather] };
}

const rememberedWhole = memory<TugStabilityAssessment>(2);

export function assessTugStability(tugCase: TugCase): TugStabilityAssessment {
  const { tug, bollardPull } = tugCase;
  if (!anyGiven(tug.stability)) return { conditions: [], findings: unstarted(tugCase) };
  return rememberedWhole(tug, JSON.stringify(bollardPull), () => stabilityUnder(tug, heelingPull(tugCase)));
}
