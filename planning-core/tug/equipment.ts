import type { Finding } from '../checks/finding.ts';
import { ifKnown } from '../checks/missing.ts';
import { bcsEscortGearChecks } from '../rules/bcs/escort-gear.ts';
import { bkiTowlineMbl } from '../rules/bki/gear-checks.ts';
import { bkiWinchChecks } from '../rules/bki/winch-checks.ts';
import { BV_CLAUSES, bvWinchChecks } from '../rules/bv/winch-checks.ts';
import { iscWinchChecks } from '../rules/isc/winch-checks.ts';
import { LR_CLAUSES, lrWinchChecks } from '../rules/lr/winch-checks.ts';
import { designLoads, type DesignLoad } from './design-loads.ts';
import { dutyOf, towlineCheck, type Duty } from './duty.ts';
import { hookChecks } from './hook-checks.ts';
import { hasEntry } from './limits.ts';
import { partStresses, type PartStresses } from './part-stresses.ts';
import type { TugCase } from './tug-case.ts';

export interface TugEquipmentAssessment {
  /** By its notation, or by having escort gear or particulars. */
  escorts: boolean;
  loads: DesignLoad[];
  parts: PartStresses[];
  findings: Finding[];
}

const towlineChecks = (duty: Duty): Finding[] => [
  towlineCheck('lr', duty, LR_CLAUSES[duty.service].line, duty.lrLoad),
  towlineCheck('bv', duty, BV_CLAUSES[duty.service], duty.bvLoad),
];

export function assessTugEquipment(tugCase: TugCase): TugEquipmentAssessment {
  const { tug, gear, voyage } = tugCase;
  const { equipment } = tug;
  const [towing, escort] = [dutyOf(tugCase, 'towing'), dutyOf(tugCase, 'escort')];
  const escorts = tug.notation === 'escort' || hasEntry([equipment.escortWinch, equipment.escortTowline, tug.escort]);
  const winchChecks = (duty: Duty): Finding[] => [
    ...(duty.isChecked ? bkiWinchChecks(duty, equipment, escorts || tug.notation === 'harbour') : []),
    ...lrWinchChecks(duty, tug),
    ...bvWinchChecks(duty),
  ];
  const parts = equipment.parts.map((part, index) => partStresses(part, index, towing, escort, escorts));
  const findings = [
    // In a plan this one is among the checks of the gear.
    ...(voyage ? [] : [towlineCheck('bki', towing, 'BKI 2.B.2', ifKnown(towing.pull, bkiTowlineMbl))]),
    ...towlineChecks(towing),
    ...(towing.isChecked ? [...iscWinchChecks(towing, gear), ...winchChecks(towing)] : []),
    ...hookChecks(tugCase, towing),
    ...(escorts ? [...towlineChecks(escort), ...bcsEscortGearChecks(escort), ...winchChecks(escort)] : []),
    ...parts.flatMap(({ answers }) => answers.map(({ finding }) => finding)),
  ];
  return { escorts, loads: designLoads(towing, escort), parts, findings };
}
