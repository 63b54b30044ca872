import { atLeast, type Finding } from '../../checks/finding.ts';
import { ifKnown, missing, missingFrom, need } from '../../checks/missing.ts';
import { figure, step, withAssumption, type Figure } from '../../checks/working.ts';
import { hasBridle } from '../../towing/rig.ts';
import { GRAVITY_MPS2 as g } from '../../units.ts';
import { fixed, type GearFacts } from '../gear-facts.ts';
import { READINGS } from '../readings.ts';
import { likeMainTowline } from './connection-checks.ts';
import { requiredTowlineMbl } from './towline-checks.ts';
import { towingPointStrength } from './towline.ts';

const recoveryLineMbl = (m: number): Figure =>
  figure(step('Recovery line’s breaking load', 'S = max(3 × m × g, 196)', { m, g }, Math.max(3 * m * g, 196), 'kN'));

/** ISC 2.13.2 and 5.3.10 to 5.3.16: what the tow itself carries. */
export function iscTowFittingChecks(facts: GearFacts): Finding[] {
  const { gear, isManned, towLengthM } = facts;
  const { towingPoints, emergencyTowline, leadLine, bridle } = gear;
  const towline = requiredTowlineMbl(facts);
  const unmanned = { exemption: isManned && 'The tow has a riding crew.' };
  return [
    atLeast({
      id: 'isc.towing-points.count',
      title: 'Towing points fitted',
      clause: 'ISC 2.13.2',
      field: 'gear.towingPoints.count',
      unit: '',
      required: fixed('Towing points', 2, ''),
      provided: towingPoints.count,
    }),
    atLeast({
      id: 'isc.towing-points.strength',
      title: 'Towing points: ultimate strength',
      clause: 'ISC 5.3.10(1)',
      field: 'gear.towingPoints.strengthKN',
      unit: 'kN',
      required: ifKnown(towline, towingPointStrength),
      provided: towingPoints.strengthKN,
    }),
    atLeast({
      ...likeMainTowline(facts),
      id: 'isc.emergency-point.strength',
      title: 'Emergency towing point: ultimate strength',
      clause: 'ISC 5.3.10(2)',
      field: 'gear.emergencyTowline.pointStrengthKN',
      strictly: true,
      provided: emergencyTowline.pointStrengthKN,
    }),
    atLeast({
      id: 'isc.recovery-line.mbl',
      title: 'Recovery line: breaking load',
      clause: 'ISC 5.3.13',
      field: 'gear.recoveryLine.mblKN',
      unit: 'kN',
      required: recoveryLineMbl(bridle.massT ?? 0),
      pending: missingFrom(need(bridle, 'gear.bridle', ['massT'])),
      provided: gear.recoveryLine.mblKN,
      exemption:
        (!hasBridle(gear) && 'No bridle is used.') ||
        (bridle.notRecovered === true && 'The bridle will not be recovered at sea.'),
    }),
    atLeast({
      ...unmanned,
      id: 'isc.emergency-towline.mbl',
      title: 'Emergency towline: breaking load',
      clause: 'ISC 5.3.14',
      field: 'gear.emergencyTowline.mblKN',
      unit: 'kN',
      required: ifKnown(towline, (required) => withAssumption(required, READINGS.emergencyTowline)),
      provided: emergencyTowline.mblKN,
    }),
    atLeast({
      ...unmanned,
      id: 'isc.lead-line.mbl',
      title: 'Lead line: breaking load',
      clause: 'ISC 5.3.15',
      field: 'gear.leadLine.mblKN',
      unit: 'kN',
      required: fixed('Breaking load', 294, 'kN'),
      provided: leadLine.mblKN,
    }),
    atLeast({
      ...unmanned,
      id: 'isc.lead-line.length',
      title: 'Lead line: length',
      clause: 'ISC 5.3.15',
      field: 'gear.leadLine.lengthM',
      unit: 'm',
      required: towLengthM === undefined ? missing('tow.lengthM') : fixed('Length of the tow', towLengthM, 'm'),
      provided: leadLine.lengthM,
    }),
    atLeast({
      ...unmanned,
      id: 'isc.lead-line.buoy',
      title: 'Pick-up buoy: distance from the tow',
      clause: 'ISC 5.3.16',
      field: 'gear.leadLine.buoyDistanceM',
      unit: 'm',
      required: fixed('Distance', 50, 'm'),
      provided: leadLine.buoyDistanceM,
    }),
  ];
}
