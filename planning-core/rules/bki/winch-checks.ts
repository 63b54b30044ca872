import type { Finding } from '../../checks/finding.ts';
import { ifKnown, isMissing, missing, missingFrom } from '../../checks/missing.ts';
import { figure, step, withAssumption } from '../../checks/working.ts';
import type { TugEquipment } from '../../plan/tug-equipment-schema.ts';
import { winchChecker, type Duty } from '../../tug/duty.ts';
import type { Worked } from '../../tug/limits.ts';
import { releaseChecks } from '../emergency-release.ts';
import { EQUIPMENT_READINGS } from '../equipment-readings.ts';

const CLAUSES = { load: 'BKI 2.G.4.1.2', time: 'BKI 2.G.4.1.3', residual: 'BKI 2.G.4.1.5', blackout: 'BKI 2.G.4.1.7' };

function leastDrum({ line: { diameterMm: d }, linePath }: Duty): Worked {
  if (d === undefined) return missing(`${linePath}.diameterMm`);
  return figure(step('Least drum diameter', 'D = 14 × d', { d }, 14 * d, 'mm'));
}

function trialLoad(brake: Worked, pull: Worked): Worked {
  if (isMissing(brake) || isMissing(pull)) return missingFrom(brake, pull);
  const [BHL, BP] = [brake.value, pull.value];
  const loadKN = Math.min(0.3 * BHL, 0.8 * BP);
  return figure(step('Least trial load', 'F = min(0.3 × BHL, 0.8 × BP)', { BHL, BP }, loadKN, 'kN'), brake, pull);
}

/** BKI 2.C.3 and 2.G. A harbour or escort tug works at close quarters, whatever else it does. */
export function bkiWinchChecks(duty: Duty, equipment: TugEquipment, worksClose: boolean): Finding[] {
  const check = winchChecker('bki', duty);
  const brake = ifKnown(duty.brake, (load) => withAssumption(load, EQUIPMENT_READINGS.maximumDesignLoad));
  const exemption =
    (equipment.contractedBeforeJuly2021 === true && 'BKI 2.G covers tugs contracted from 1 July 2021.') ||
    (equipment.oceanOnly === true &&
      !worksClose &&
      'BKI 2.G.1.2 leaves out tugs used only for ocean and offshore work.');
  return [
    check('drum', 'BKI 2.C.3', leastDrum(duty)),
    ...releaseChecks(check, CLAUSES, duty.winch, brake, exemption),
    check('release-trial', 'BKI 2.G.5.2.2', trialLoad(brake, duty.pull), { exemption }),
  ];
}
