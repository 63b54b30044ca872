import { atLeast, awaiting, condition as holds, explainedBy, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, withAssumption, type Assumption, type Figure } from '../checks/working.ts';
import {
  selfTrippingArm,
  selfTrippingArmAt,
  towTrippingArm,
  towTrippingArmAt,
  type Broadside,
  type ThrustCouple,
} from '../rules/lr/tripping.ts';
import type { LeverCurve } from '../stability/lever-curve.ts';
import { formatNumber } from '../text/format.ts';
import { KN_PER_TONNE } from '../units.ts';
import { greatestPullKN, heelingUnder, trippingUnder, type Heeling, type Tripping } from './heeling.ts';
import {
  BOOKLET_LEVERS,
  endsBefore,
  missingIf,
  NO_FLOODING_DEG,
  remarking,
  shortTableText,
  type NamedCondition,
} from './loading-condition.ts';

export interface SelfTripping {
  finding: Finding;
  balance?: Tripping;
  greatestPullKN?: number | undefined;
}

export interface TowTripping {
  finding: Finding;
  heeling?: Heeling;
}

export interface WorkedTripping {
  balance: Tripping;
  equilibrium: Figure | undefined;
  areaA: Figure;
  areaB: Figure;
}

export function workSelfTripping(
  curve: LeverCurve,
  floodingDeg: number,
  couple: ThrustCouple,
  pull: Figure,
): WorkedTripping {
  const balance = trippingUnder(curve, floodingDeg, selfTrippingArm(couple, pull.value));
  const { equilibriumDeg, endDeg, areaAMRad, areaBMRad } = balance;
  const arm = selfTrippingArmAt(couple, pull, equilibriumDeg ?? 0);
  const equilibrium =
    equilibriumDeg === undefined
      ? undefined
      : figure(given('Heel at which GZ meets it', 'θC', equilibriumDeg, '°'), arm);
  const areaB = figure(given('Arm over GZ, from upright to θC', 'B', areaBMRad, 'm·rad'), equilibrium ?? arm);
  const end = given('Flooding or the second meeting', 'θD', endDeg, '°');
  const areaA = figure(given('GZ over the arm, from θC to θD', 'A', areaAMRad, 'm·rad'), end, BOOKLET_LEVERS);
  return { balance, equilibrium, areaA, areaB };
}

/** Rounded down, so that a tug held to the printed figure passes. */
const atMostText = (pullKN: number): string =>
  `${formatNumber(Math.floor(pullKN), 0)} kN (${formatNumber(Math.floor((10 * pullKN) / KN_PER_TONNE) / 10, 1)} t)`;

export function selfTripping(
  subject: Subject,
  { condition, path }: NamedCondition,
  couple: ThrustCouple | Missing,
  pull: Figure | Missing,
  assumptions: Assumption[],
): SelfTripping {
  const [table, flooding] = [need(condition, path, ['gzTable']), need(condition, path, ['floodingDeg'])];
  if (isMissing(table) || isMissing(couple) || isMissing(pull))
    return { finding: awaiting(subject, missingFrom(table, flooding, couple, pull)) };
  const { gzTable, floodingDeg = NO_FLOODING_DEG } = table;
  const { balance, areaA, areaB } = workSelfTripping(gzTable, floodingDeg, couple, pull);
  const limitKN = isMissing(flooding)
    ? undefined
    : greatestPullKN(gzTable, floodingDeg, (pullKN) => selfTrippingArm(couple, pullKN));
  const cause =
    balance.equilibriumDeg === undefined
      ? 'GZ never meets the heeling arm: the tug capsizes under her own pull.'
      : 'Her own pull can capsize or flood the tug.';
  const cure = limitKN === undefined ? '' : ` This condition bears ${atMostText(limitKN)}.`;
  const finding = atLeast({
    ...subject,
    unit: 'm·rad',
    required: areaB,
    provided: withAssumption(areaA, ...assumptions),
    pending: missingFrom(flooding, missingIf(balance.endsTooSoon, `${path}.gzTable`)),
    remedy: () =>
      balance.endsTooSoon
        ? 'Carry it on to the angle of flooding.'
        : `${cause}${cure} Lower the towing point or the centre of mass, or limit the pull.`,
  });
  return {
    finding: remarking(finding, balance.endsTooSoon && shortTableText(gzTable)),
    balance,
    greatestPullKN: limitKN,
  };
}

const TOW_TRIPPING_CURE = 'Lower the towing point, move it aft, or lower the centre of mass.';

export function towTripping(
  subject: Subject,
  { condition, path }: NamedCondition,
  tug: Broadside | Missing,
): TowTripping {
  const loaded = need(condition, path, ['gzTable', 'floodingDeg']);
  if (isMissing(loaded) || isMissing(tug)) return { finding: awaiting(subject, missingFrom(loaded, tug)) };
  const { gzTable, floodingDeg } = loaded;
  const heeling = heelingUnder(gzTable, towTrippingArm(tug));
  const { equilibriumDeg } = heeling;
  const arm = towTrippingArmAt(tug, equilibriumDeg ?? 0);
  if (equilibriumDeg === undefined) {
    const never = holds(subject, false, `GZ never meets the heeling arm. ${TOW_TRIPPING_CURE}`);
    const remark = endsBefore(gzTable, floodingDeg) && shortTableText(gzTable);
    return { finding: remarking(explainedBy(never, arm), remark), heeling };
  }
  const finding = atLeast({
    ...subject,
    unit: '°',
    required: figure(given('Heel at which GZ meets it', 'θC', equilibriumDeg, '°'), arm, BOOKLET_LEVERS),
    provided: figure(given('Angle of flooding', 'θf', floodingDeg, '°')),
    strictly: true,
    remedy: () => `Dragged broadside at 5 kn, the tug floods before she comes to rest. ${TOW_TRIPPING_CURE}`,
  });
  return { finding, heeling };
}
