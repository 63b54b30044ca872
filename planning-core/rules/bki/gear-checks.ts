import { atLeast, type Finding } from '../../checks/finding.ts';
import { ifKnown, missing, missingFrom, need } from '../../checks/missing.ts';
import { figure, given, step, withAssumption, type Figure } from '../../checks/working.ts';
import { formatAtLeast } from '../../text/format.ts';
import { fixed, strongestTowlineKN, towlineInUse, type GearFacts } from '../gear-facts.ts';
import { READINGS } from '../readings.ts';
import { timesTowline } from '../towline-multiple.ts';
import { bkiTestLoad } from './test-load.ts';

/** BKI 2.B.2. */
export const bkiTowlineMbl = (pull: Figure): Figure =>
  figure(step('Tow rope’s breaking load', 'MBL = 2.5 × T', { T: pull.value }, 2.5 * pull.value, 'kN'), pull);

/** BKI 3.C.4.2. */
const bkiStrongPoint = (towline: Figure): Figure => timesTowline('Strong point’s strength', 1.2, towline);

export function bkiGearChecks({ gear, rig, pull }: GearFacts): Finding[] {
  const mbl = ifKnown(pull, bkiTowlineMbl);
  const { weakest } = rig;
  return [
    atLeast({
      id: 'bki.towline.mbl',
      title: 'Main towline: breaking load',
      clause: 'BKI 2.B.2',
      field: 'gear.mainTowline.mblKN',
      unit: 'kN',
      required: mbl,
      provided: gear.mainTowline.mblKN,
    }),
    atLeast({
      id: 'bki.rig.weakest',
      title: 'Weakest part of the rig',
      clause: 'BKI 2.B.2',
      field: weakest?.field ?? 'gear.mainTowline.mblKN',
      unit: 'kN',
      required: ifKnown(mbl, (required) => withAssumption(required, READINGS.bkiWholeRig)),
      provided: weakest && figure(given(weakest.name, 'Weakest', weakest.strengthKN, 'kN')),
      pending: rig.unknown,
      remedy: (requiredKN) => `${weakest?.name ?? 'Rig'}: provide at least ${formatAtLeast(requiredKN, 'kN')}.`,
    }),
    atLeast({
      id: 'bki.towing-points.count',
      title: 'Towing points fitted',
      clause: 'BKI 3.C.4.1',
      field: 'gear.towingPoints.count',
      unit: '',
      required: fixed('Strong points', 2, ''),
      provided: gear.towingPoints.count,
    }),
    atLeast({
      id: 'bki.towing-points.strength',
      title: 'Towing points: ultimate strength',
      clause: 'BKI 3.C.4.2',
      field: 'gear.towingPoints.strengthKN',
      unit: 'kN',
      required: ifKnown(mbl, (required) => bkiStrongPoint(towlineInUse(required, strongestTowlineKN(gear)))),
      pending: missingFrom(need(gear.mainTowline, 'gear.mainTowline', ['mblKN'])),
      provided: gear.towingPoints.strengthKN,
    }),
    atLeast({
      id: 'bki.hook.test-load',
      title: 'Towing hook: test load',
      clause: 'BKI Table 2.1',
      field: 'gear.hookTestLoadKN',
      unit: 'kN',
      required: ifKnown(pull, bkiTestLoad),
      provided: gear.connection === undefined ? missing('gear.connection') : gear.hookTestLoadKN,
      exemption: gear.connection === 'winch' && 'No hook is used.',
    }),
  ];
}
