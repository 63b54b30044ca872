import type { Finding } from '../checks/finding.ts';
import { ifKnown } from '../checks/missing.ts';
import { anyGiven } from '../plan/any-given.ts';
import { memory } from '../remembered.ts';
import { bcsEscortGearChecks } from '../rules/bcs/escort-gear.ts';
import { bkiTowlineMbl } from '../rules/bki/gear-checks.ts';
import { bkiWinchChecks } from '../rules/bki/winch-checks.ts';
import { BV_CLAUSES, bvWinchChecks } from '../rules/bv/winch-checks.ts';
import { iscTowlineChecks } from '../rules/isc/towline-checks.ts';
import { iscWinchChecks } from '../rules/isc/winch-checks.ts';
import { LR_CLAUSES, lrWinchChecks } from '../rules/lr/winch-checks.ts';
import { designLoads, type DesignLoad } from './design-loads.ts';
import { dutyOf, towlineCheck, type Duty } from './duty.ts';
import { claimsEscort } from './escort-claim.ts';
import { hookChecks } from './hook-checks.ts';
import { widestServiceFacts } from './own-towlines.ts';
import { partStresses, type PartStresses } from './part-stresses.ts';
import type { TugCase } from './tug-case.ts';

export interface TugEquipmentAssessment {
  escorts: boolean;
  loads: DesignLoad[];
  parts: PartStresses[];
  findings: Finding[];
}

const towlineChecks = (duty: Duty): Finding[] => [
  towlineCheck('lr', duty, LR_CLAUSES[duty.service].line, duty.lrLoad),
  towlineCheck('bv', duty, BV_CLAUSES[duty.service], duty.bvLoad),
];

/** In a plan these are among the checks of the gear. */
const ownTowlineChecks = (tugCase: TugCase, towing: Duty): Finding[] => [
  ...iscTowlineChecks(widestServiceFacts(tugCase)).filter(({ id }) => !id.startsWith('isc.hook.')),
  towlineCheck('bki', towing, 'BKI 2.B.2', ifKnown(towing.pull, bkiTowlineMbl)),
];

function secondLinesKN({ voyage }: TugCase): number[] {
  const formation = voyage?.plan.formation;
  return formation?.kind === 'double' ? formation.tows.flatMap(({ gear }) => gear.mainTowline.mblKN ?? []) : [];
}

function equipmentOf(tugCase: TugCase): TugEquipmentAssessment {
  const { tug, gear, voyage } = tugCase;
  const { equipment } = tug;
  const [towing, escort] = [dutyOf(tugCase, 'towing'), dutyOf(tugCase, 'escort')];
  const escorts = claimsEscort(tug);
  const winchChecks = (duty: Duty): Finding[] => [
    ...(duty.isChecked ? bkiWinchChecks(duty, equipment, escorts || tug.notation === 'harbour') : []),
    ...lrWinchChecks(duty, tug),
    ...bvWinchChecks(duty),
  ];
  const parts = equipment.parts.map((part, index) => partStresses(part, index, towing, escort, escorts));
  const findings = [
    ...(voyage ? [] : ownTowlineChecks(tugCase, towing)),
    ...towlineChecks(towing),
    ...(towing.isChecked ? [...iscWinchChecks(towing, gear, secondLinesKN(tugCase)), ...winchChecks(towing)] : []),
    ...hookChecks(tugCase, towing),
    ...(escorts ? [...towlineChecks(escort), ...bcsEscortGearChecks(escort), ...winchChecks(escort)] : []),
    ...parts.flatMap(({ answers }) => answers.map(({ finding }) => finding)),
  ];
  return { escorts, loads: designLoads(towing, escort), parts, findings };
}

const remembered = memory<TugEquipmentAssessment>(4);

export function assessTugEquipment(tugCase: TugCase): TugEquipmentAssessment {
  const { tug, gear, bollardPull, voyage } = tugCase;
  // Only a hook has tests that fall due on the way.
  const dates = voyage &&
    anyGiven(tug.equipment.hook) && [voyage.passage.departureMs, voyage.duration, voyage.plan.route.contingencyHours];
  const aboard = [
    gear.connection,
    gear.drums,
    gear.hookTestLoadKN,
    gear.mainTowline,
    gear.spareTowline,
    gear.emergencyRope,
  ];
  const key = JSON.stringify([aboard, bollardPull, secondLinesKN(tugCase), Boolean(voyage), dates]);
  return remembered(tug, key, () => equipmentOf(tugCase));
}
