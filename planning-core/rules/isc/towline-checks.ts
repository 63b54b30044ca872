import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, isMissing, known, missing, type Missing } from '../../checks/missing.ts';
import { withAssumption, type Figure } from '../../checks/working.ts';
import { fixed, type GearFacts } from '../gear-facts.ts';
import { READINGS } from '../readings.ts';
import { connectorTestLoad, mblInMaterial, tableCount, towlineLength, wireMbl } from './towline.ts';

const THREE_WEEKS_HOURS = 21 * 24;

const requiredWireMbl = ({ pull, column, columnNote }: GearFacts): Figure | Missing =>
  ifKnown(pull, (value) => withAssumption(wireMbl(value, column), columnNote));

export const requiredTowlineMbl = (facts: GearFacts): Figure | Missing =>
  ifKnown(requiredWireMbl(facts), (wire) => mblInMaterial(wire, facts.gear.mainTowline.material ?? 'wire'));

export function towlineMaterialCheck({ gear, duration, benignArea }: GearFacts): Finding {
  const subject: Subject = {
    id: 'isc.towline.material',
    title: 'Fibre towline allowed',
    clause: 'ISC 5.3.1(1)',
    field: 'gear.mainTowline.material',
  };
  if ((gear.mainTowline.material ?? 'wire') === 'wire')
    return notApplicable(subject, 'The main towline is steel wire.');
  if (benignArea && isMissing(duration)) return awaiting(subject, duration);
  const allowed = benignArea && (known(duration)?.value ?? Infinity) < 24;
  const message = allowed
    ? 'The tow lasts under 24 h in a benign area.'
    : 'Use steel wire: fibre is only for under 24 h in a benign area.';
  return condition(subject, allowed, message, [READINGS.fibreTowline]);
}

function winchChecks(facts: GearFacts): Finding[] {
  const { gear, column, serviceArea, duration, pull } = facts;
  const winch: Subject = {
    id: 'isc.winch.fitted',
    title: 'Towed from a winch',
    clause: 'ISC 5.3.6',
    field: 'gear.connection',
  };
  const hookAllowed = column === 'short' && (serviceArea === 'coastal' || serviceArea === 'sheltered');
  const hookMessage = hookAllowed
    ? 'A hook will do for this short voyage.'
    : 'Tow from a winch: a hook is only for up to 24 h in benign coastal or sheltered water.';
  const byHook = gear.connection === 'hook' && 'The tow is on a hook.';
  const drums = { field: 'gear.drums', unit: '', provided: gear.drums } as const;
  return [
    gear.connection === undefined
      ? awaiting(winch, missing('gear.connection'))
      : condition(winch, !byHook || hookAllowed, byHook ? hookMessage : '', byHook ? [READINGS.shortVoyage] : []),
    atLeast({
      ...drums,
      id: 'isc.winch.drums',
      title: 'Winch drums',
      clause: 'ISC Table 5.3.8',
      required: fixed('Drums', 1, ''),
      exemption: byHook,
    }),
    atLeast({
      ...drums,
      id: 'isc.winch.second-drum',
      title: 'Spare towline on its own drum',
      clause: 'ISC 5.3.1(2)',
      weight: 'advice',
      required: fixed('Drums', 2, ''),
      remedy: () => 'Without a second drum, stow the spare where it can quickly be wound onto the first.',
      exemption: byHook || ((known(duration)?.value ?? Infinity) <= 72 && 'The tow lasts 72 h or less.'),
    }),
    atLeast({
      id: 'isc.hook.test-load',
      title: 'Towing hook: test load',
      clause: 'ISC 5.3.1(5)',
      field: 'gear.hookTestLoadKN',
      unit: 'kN',
      required: ifKnown(pull, connectorTestLoad),
      provided: gear.hookTestLoadKN,
      exemption: !byHook && 'No hook is used.',
    }),
  ];
}

/** ISC 5.3.1, 5.3.6 and Table 5.3.8: the towlines and what they are towed from. */
export function iscTowlineChecks(facts: GearFacts): Finding[] {
  const { gear, pull, column, duration, serviceArea } = facts;
  const mbl = requiredTowlineMbl(facts);
  const length = ifKnown(pull, (value) => withAssumption(towlineLength(value, column), facts.columnNote));
  const asSpare = (required: Figure | Missing): Figure | Missing =>
    ifKnown(required, (value) => withAssumption(value, READINGS.spareTowline));
  const noSpareNeeded = column === 'short' && 'No spare is needed for up to 24 h in a benign area.';
  const noRopeNeeded = column !== 'short' && 'A spare towline is required instead.';
  const table = { clause: 'ISC Table 5.3.8' };
  const spare = { clause: 'ISC 5.3.1(3)', exemption: noSpareNeeded };
  const rope = { clause: 'ISC Table 5.3.8, note 3', exemption: noRopeNeeded };
  const isLongVoyage = serviceArea === 'unrestricted' && (known(duration)?.value ?? 0) > THREE_WEEKS_HOURS;
  return [
    atLeast({
      ...table,
      id: 'isc.towline.mbl',
      title: 'Main towline: breaking load',
      field: 'gear.mainTowline.mblKN',
      unit: 'kN',
      required: mbl,
      provided: gear.mainTowline.mblKN,
    }),
    atLeast({
      ...table,
      id: 'isc.towline.length',
      title: 'Main towline: length',
      field: 'gear.mainTowline.lengthM',
      unit: 'm',
      required: length,
      provided: gear.mainTowline.lengthM,
    }),
    towlineMaterialCheck(facts),
    ...winchChecks(facts),
    atLeast({
      ...spare,
      ...table,
      id: 'isc.spare-towline.count',
      title: 'Spare towlines',
      field: 'gear.spareTowline.count',
      unit: '',
      required: tableCount('spareTowlines', column),
      provided: gear.spareTowline.count,
    }),
    atLeast({
      ...spare,
      id: 'isc.spare-towline.mbl',
      title: 'Spare towline: breaking load',
      field: 'gear.spareTowline.mblKN',
      unit: 'kN',
      required: asSpare(mbl),
      provided: gear.spareTowline.mblKN,
    }),
    atLeast({
      ...spare,
      id: 'isc.spare-towline.length',
      title: 'Spare towline: length',
      field: 'gear.spareTowline.lengthM',
      unit: 'm',
      required: asSpare(length),
      provided: gear.spareTowline.lengthM,
    }),
    atLeast({
      id: 'isc.spare-towline.extra',
      title: 'Second spare towline',
      clause: 'ISC 5.3.1(2)',
      weight: 'advice',
      field: 'gear.spareTowline.count',
      unit: '',
      required: fixed('Spares for over three weeks', 2, ''),
      provided: gear.spareTowline.count,
      exemption: !isLongVoyage && 'The tow is not known to last over three weeks in unrestricted service.',
    }),
    atLeast({
      ...rope,
      id: 'isc.emergency-rope.mbl',
      title: 'Emergency polyamide rope: breaking load',
      field: 'gear.emergencyRope.mblKN',
      unit: 'kN',
      required: ifKnown(requiredWireMbl(facts), (wire) =>
        withAssumption(mblInMaterial(wire, 'polyamide'), READINGS.emergencyRope),
      ),
      provided: gear.emergencyRope.mblKN,
    }),
    atLeast({
      ...rope,
      id: 'isc.emergency-rope.length',
      title: 'Emergency polyamide rope: length',
      field: 'gear.emergencyRope.lengthM',
      unit: 'm',
      required: fixed('Length', 200, 'm'),
      provided: gear.emergencyRope.lengthM,
    }),
  ];
}
