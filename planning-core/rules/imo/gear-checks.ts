import { atLeast, type Comparison, type Finding } from '../../checks/finding.ts';
import { ifKnown, missingFrom, need } from '../../checks/missing.ts';
import { figure, step, unverified, type Figure } from '../../checks/working.ts';
import { hasBridle } from '../../towing/rig.ts';
import { KN_PER_TONNE as g } from '../../units.ts';
import { strongestTowlineKN, towlineInUse, type GearFacts } from '../gear-facts.ts';
import { timesTowline } from '../towline-multiple.ts';

const SECOND_HAND = unverified('The gear figures of MSC/Circ.884 are taken second-hand.');

function imoTowlineMbl(pull: Figure): Figure {
  const BP = pull.value;
  let [formula, factor] = ['2 × BP', 2];
  if (BP / g < 40) [formula, factor] = ['3 × BP', 3];
  else if (BP / g <= 90) [formula, factor] = ['(3.8 − BP / g / 50) × BP', 3.8 - BP / g / 50];
  return figure(step('Towline’s breaking load', `MBL = ${formula}`, { BP, g }, factor * BP, 'kN'), pull, SECOND_HAND);
}

function towlineLength(pull: Figure): Figure {
  const mbl = imoTowlineMbl(pull);
  const [BP, MBL] = [pull.value, mbl.value];
  return figure(step('Towline length', 'Lt = 1800 × BP / MBL', { BP, MBL }, (1800 * BP) / MBL, 'm'), mbl);
}

export function imoGearChecks({ gear, pull }: GearFacts): Finding[] {
  const clause = 'IMO MSC/Circ.884';
  const mbl = ifKnown(pull, imoTowlineMbl);
  const byFactor = (factor: number): Pick<Comparison, 'clause' | 'unit' | 'required' | 'pending'> => ({
    clause,
    unit: 'kN',
    required: ifKnown(mbl, (required) =>
      timesTowline('Strength', factor, towlineInUse(required, strongestTowlineKN(gear))),
    ),
    pending: missingFrom(need(gear.mainTowline, 'gear.mainTowline', ['mblKN'])),
  });
  return [
    atLeast({
      id: 'imo.towline.mbl',
      title: 'Main towline: breaking load',
      clause,
      field: 'gear.mainTowline.mblKN',
      unit: 'kN',
      required: mbl,
      provided: gear.mainTowline.mblKN,
    }),
    atLeast({
      id: 'imo.towline.length',
      title: 'Main towline: length',
      clause,
      field: 'gear.mainTowline.lengthM',
      unit: 'm',
      required: ifKnown(pull, towlineLength),
      provided: gear.mainTowline.lengthM,
    }),
    atLeast({
      ...byFactor(1.5),
      id: 'imo.shackles.mbl',
      title: 'Shackles: breaking load',
      field: 'gear.shackles.mblKN',
      provided: gear.shackles.mblKN,
    }),
    atLeast({
      ...byFactor(1.5),
      id: 'imo.delta-plate.mbl',
      title: 'Delta plate: breaking load',
      field: 'gear.deltaPlate.mblKN',
      provided: gear.deltaPlate.mblKN,
      exemption: !hasBridle(gear) && 'No bridle is used.',
    }),
    atLeast({
      ...byFactor(1.3),
      id: 'imo.towing-points.strength',
      title: 'Towing points: ultimate strength',
      field: 'gear.towingPoints.strengthKN',
      provided: gear.towingPoints.strengthKN,
    }),
  ];
}
