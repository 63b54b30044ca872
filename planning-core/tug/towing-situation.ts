import type { Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, method, type Figure } from '../checks/working.ts';
import type { FieldPath } from '../plan/plan-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import type { TowingPoint } from '../plan/tug-stability-schema.ts';
import { bvThrustShare } from '../rules/bv/thrust-share.ts';
import { CONVENTIONAL_SHARE, lrThrustShare, type Broadside, type ThrustCouple } from '../rules/lr/tripping.ts';
import { TUG_STABILITY_READINGS as READINGS } from '../rules/tug-stability-readings.ts';
import { remarking, type NamedCondition } from './loading-condition.ts';
import { selfTripping, towTripping, type SelfTripping, type TowTripping } from './tripping-findings.ts';

export const POINTS_PATH = 'tug.stability.towingPoints';

/** One loading condition, towing from one point. */
export interface TowingSituation {
  pointId: string;
  pointName: string;
  pull: Figure | Missing;
  lr: SelfTripping;
  bv: SelfTripping;
  dragged: TowTripping;
}

const BINDS = method(
  'A tug that her own thrust can capsize is not fit to tow, so Towplan lets this criterion bind whatever the basis.',
);

const pathOf = ({ id }: TowingPoint): `${typeof POINTS_PATH}.${string}` => `${POINTS_PATH}.${id}`;

/** Inputs that cannot all be true are waited for, since the wrong one could shrink the heeling arm. */
interface Contradiction extends Missing {
  why: string;
}

const contradiction = (isSo: boolean, path: FieldPath, why: string): Contradiction[] =>
  isSo ? [{ ...missing(path), why }] : [];

/** Low enough for open propellers going astern, and well above a figure in tonnes. */
const LEAST_ASTERN_SHARE = 0.25;

const thrustContradictions = (
  tug: Tug,
  { condition }: NamedCondition,
  point: TowingPoint,
  aheadKN: number,
): Contradiction[] => [
  ...contradiction(
    tug.arrangement === 'conventional' && tug.propulsion === 'azimuth-nozzles',
    'tug.arrangement',
    'The tug is given as both conventional and azimuth-driven.',
  ),
  ...contradiction(
    (point.shiftM ?? 0) > (tug.breadthM ?? Infinity) / 2,
    `${pathOf(point)}.shiftM`,
    'The towing point shifts beyond the tug’s side.',
  ),
  ...contradiction(
    (point.toThrustersM ?? 0) > (tug.lengthM ?? Infinity),
    `${pathOf(point)}.toThrustersM`,
    'The thrusters lie further from the towing point than the tug is long.',
  ),
  ...contradiction(
    (point.aboveThrustersM ?? Infinity) <=
      Math.max(point.aboveKeelM ?? 0, tug.depthM ?? 0) - (condition.draughtM ?? tug.draughtM ?? Infinity),
    `${pathOf(point)}.aboveThrustersM`,
    'That height puts the propeller axis above water.',
  ),
  ...contradiction(
    point.over === 'bow' && (tug.stability.asternPullKN ?? Infinity) < LEAST_ASTERN_SHARE * aheadKN,
    'tug.stability.asternPullKN',
    'The pull astern is under a quarter of that ahead.',
  ),
];

function hullContradictions(tug: Tug, { condition, path }: NamedCondition, point: TowingPoint): Contradiction[] {
  const { draughtM = 0, lateralAreaM2 = Infinity } = condition;
  return [
    ...contradiction(
      lateralAreaM2 < (draughtM * (tug.perpendicularsM ?? 0)) / 2,
      `${path}.lateralAreaM2`,
      'The lateral area is under half of length × draught.',
    ),
    ...contradiction(draughtM >= (tug.depthM ?? Infinity), `${path}.draughtM`, 'The draught leaves no freeboard.'),
    ...contradiction(
      (point.aboveKeelM ?? Infinity) <= draughtM,
      `${pathOf(point)}.aboveKeelM`,
      'The towing point lies under water.',
    ),
  ];
}

function lrShare(tug: Tug, point: TowingPoint): Figure | Missing {
  const { arrangement, stability } = tug;
  if (arrangement === 'conventional') return CONVENTIONAL_SHARE;
  const place = need(point, pathOf(point), ['over', 'toThrustersM']);
  const hull = need(stability, 'tug.stability', ['loadLineLengthM']);
  if (!arrangement || isMissing(place) || isMissing(hull))
    return missingFrom(need(tug, 'tug', ['arrangement']), place, hull);
  return lrThrustShare({ ...place, ...hull, arrangement, isSingle: stability.singleThruster ?? false });
}

function coupleOf(
  share: Figure | Missing,
  { condition, path }: NamedCondition,
  point: TowingPoint,
): ThrustCouple | Missing {
  const place = need(point, pathOf(point), ['aboveThrustersM', 'shiftM']);
  const loaded = need(condition, path, ['displacementT']);
  if (isMissing(share) || isMissing(place) || isMissing(loaded)) return missingFrom(share, place, loaded);
  return { share, aboveThrustersM: place.aboveThrustersM, shiftM: place.shiftM, displacementT: loaded.displacementT };
}

function broadsideOf(tug: Tug, { condition, path }: NamedCondition, point: TowingPoint): Broadside | Missing {
  const hull = need(tug, 'tug', ['perpendicularsM', 'breadthM', 'depthM']);
  const loaded = need(condition, path, ['displacementT', 'draughtM', 'lateralAreaM2']);
  const place = need(point, pathOf(point), ['aboveKeelM', 'fromAftM', 'shiftM']);
  if (isMissing(hull) || isMissing(loaded) || isMissing(place)) return missingFrom(hull, loaded, place);
  return { ...hull, ...loaded, ...place };
}

function pullFrom({ stability: { asternPullKN } }: Tug, point: TowingPoint, ahead: Figure | Missing): Figure | Missing {
  if (asternPullKN === undefined) return ahead;
  return ifKnown(need(point, pathOf(point), ['over']), ({ over }) =>
    over === 'bow' ? figure(given('Bollard pull astern', 'BP', asternPullKN, 'kN')) : ahead,
  );
}

const unless = <T>(doubts: Contradiction[], value: T | Missing): T | Missing =>
  doubts.length > 0 ? missingFrom(...doubts, value) : value;

const explained = <Result extends TowTripping | SelfTripping>(doubts: Contradiction[], result: Result): Result => ({
  ...result,
  finding: remarking(result.finding, doubts.map(({ why }) => why).join(' ')),
});

export function towingSituation(
  tug: Tug,
  aheadPull: Figure | Missing,
  loaded: NamedCondition,
  point: TowingPoint,
  pointName: string,
): TowingSituation {
  const pull = pullFrom(tug, point, aheadPull);
  const subject = (topic: string, what: string, clause: string, key: 'aboveThrustersM' | 'aboveKeelM'): Subject => ({
    id: `${topic}.${loaded.condition.id}.${point.id}`,
    title: `${loaded.name}, ${pointName}: ${what}`,
    clause,
    field: `${pathOf(point)}.${key}`,
  });
  const thrustDoubts = thrustContradictions(tug, loaded, point, known(aheadPull)?.value ?? 0);
  const hullDoubts = hullContradictions(tug, loaded, point);
  const lr = selfTripping(
    { ...subject('lr.self-tripping', 'self-tripping', 'LR Ch 3, 2.3.3', 'aboveThrustersM'), weight: 'always-binding' },
    loaded,
    unless(thrustDoubts, coupleOf(lrShare(tug, point), loaded, point)),
    pull,
    [READINGS.selfTrippingArm, BINDS],
  );
  const bvShare = ifKnown(need(tug, 'tug', ['arrangement']), ({ arrangement }) => bvThrustShare(arrangement));
  const bv = selfTripping(
    subject('bv.self-tripping', 'self-tripping', 'BV proposal, formulas 5 and 6', 'aboveThrustersM'),
    loaded,
    unless(thrustDoubts, coupleOf(bvShare, loaded, { ...point, shiftM: 0 })),
    pull,
    [],
  );
  const dragged = towTripping(
    subject('lr.tow-tripping', 'tow-tripping', 'LR Ch 3, 2.3.3', 'aboveKeelM'),
    loaded,
    unless(hullDoubts, broadsideOf(tug, loaded, point)),
  );
  return {
    pointId: point.id,
    pointName,
    pull,
    lr: explained(thrustDoubts, lr),
    bv: explained(thrustDoubts, bv),
    dragged: explained(hullDoubts, dragged),
  };
}
