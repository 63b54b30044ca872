import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, isMissing, missingFrom, need, type Missing } from '../../checks/missing.ts';
import { withAssumption, type Figure } from '../../checks/working.ts';
import { hasBridle, hasChafingChain, hasPennant } from '../../towing/rig.ts';
import { fixed, strongestTowlineKN, towlineInUse, type GearFacts } from '../gear-facts.ts';
import { READINGS } from '../readings.ts';
import { requiredTowlineMbl } from './towline-checks.ts';
import { connectorMbl, connectorTestLoad, fibrePennantMbl, tableCount } from './towline.ts';

/** A strength that follows the main towline's cannot pass until that is known. */
export function likeMainTowline(facts: GearFacts): { unit: string; required: Figure | Missing; pending: Missing } {
  const { mainTowline } = facts.gear;
  return {
    unit: 'kN',
    required: ifKnown(requiredTowlineMbl(facts), (required) => towlineInUse(required, mainTowline.mblKN)),
    pending: missingFrom(need(mainTowline, 'gear.mainTowline', ['mblKN'])),
  };
}

function pennantFitted({ gear, duration }: GearFacts): Finding {
  const subject: Subject = {
    id: 'isc.pennant.fitted',
    title: 'Pennant fitted where needed',
    clause: 'ISC 5.3.5',
    field: 'gear.pennant.kind',
  };
  if (hasPennant(gear)) return condition(subject, true, '');
  if (isMissing(duration)) return awaiting(subject, duration);
  const isShort = duration.value <= 72;
  return condition(
    subject,
    isShort,
    isShort ? 'None is needed for 72 h or less.' : 'Fit a pennant: the tow lasts over 72 h.',
  );
}

function pennantChecks(facts: GearFacts): Finding[] {
  const { gear, pull } = facts;
  const { pennant } = gear;
  const shared = { clause: 'ISC 5.3.5', exemption: !hasPennant(gear) && 'No pennant is used.' };
  const like = likeMainTowline(facts);
  const required =
    pennant.kind === 'fibre' && !isMissing(pull)
      ? ifKnown(like.required, (towline) => fibrePennantMbl(pull, towline))
      : like.required;
  return [
    pennantFitted(facts),
    atLeast({
      ...shared,
      ...like,
      id: 'isc.pennant.mbl',
      title: 'Pennant: breaking load',
      field: 'gear.pennant.mblKN',
      required,
      provided: pennant.mblKN,
    }),
    atLeast({
      ...shared,
      id: 'isc.pennant.count',
      title: 'Pennants carried',
      clause: 'ISC Table 5.3.8',
      field: 'gear.pennant.count',
      unit: '',
      required: fixed('Pennants', 2, ''),
      provided: pennant.count,
    }),
    atLeast({
      ...shared,
      id: 'isc.pennant.length',
      title: 'Pennant: length',
      weight: 'advice',
      field: 'gear.pennant.lengthM',
      unit: 'm',
      required: fixed('Shortest of the usual 10 to 30 m', 10, 'm'),
      provided: pennant.lengthM,
    }),
  ];
}

/** ISC 5.3.1(4) and (5), 5.3.4, 5.3.5 and 5.3.7: everything between the towline and the tow. */
export function iscConnectionChecks(facts: GearFacts): Finding[] {
  const { gear, pull, column } = facts;
  const like = likeMainTowline(facts);
  const connector = {
    ...like,
    clause: 'ISC 5.3.1(4)',
    required: ifKnown(requiredTowlineMbl(facts), (required) =>
      connectorMbl(towlineInUse(required, strongestTowlineKN(gear))),
    ),
  };
  const tested = { clause: 'ISC 5.3.1(5)', unit: 'kN', required: ifKnown(pull, connectorTestLoad) };
  const onBridle = { exemption: !hasBridle(gear) && 'No bridle is used.' };
  const onChain = { clause: 'ISC 5.3.7', exemption: !hasChafingChain(gear) && 'Chafe is prevented by other means.' };
  return [
    ...pennantChecks(facts),
    atLeast({
      ...connector,
      id: 'isc.shackles.mbl',
      title: 'Shackles: breaking load',
      field: 'gear.shackles.mblKN',
      provided: gear.shackles.mblKN,
    }),
    atLeast({
      ...tested,
      id: 'isc.shackles.test-load',
      title: 'Shackles: test load',
      field: 'gear.shackles.testLoadKN',
      provided: gear.shackles.testLoadKN,
    }),
    atLeast({
      id: 'isc.shackles.count',
      title: 'Shackles carried',
      clause: 'ISC Table 5.3.8',
      field: 'gear.shackles.count',
      unit: '',
      required: hasBridle(gear) ? tableCount('shackles', column) : fixed('With no bridle, to join the towline', 1, ''),
      provided: gear.shackles.count,
    }),
    atLeast({
      ...connector,
      ...onBridle,
      id: 'isc.delta-plate.mbl',
      title: 'Delta plate: breaking load',
      field: 'gear.deltaPlate.mblKN',
      provided: gear.deltaPlate.mblKN,
    }),
    atLeast({
      ...tested,
      ...onBridle,
      id: 'isc.delta-plate.test-load',
      title: 'Delta plate: test load',
      field: 'gear.deltaPlate.testLoadKN',
      provided: gear.deltaPlate.testLoadKN,
    }),
    atLeast({
      ...like,
      ...onBridle,
      id: 'isc.bridle.mbl',
      title: 'Bridle leg: breaking load',
      clause: 'ISC 5.3.4',
      field: 'gear.bridle.mblKN',
      provided: gear.bridle.mblKN,
    }),
    atLeast({
      ...like,
      ...onChain,
      id: 'isc.chafing-chain.mbl',
      title: 'Chafing chain: breaking load',
      field: 'gear.chafingChain.mblKN',
      required: ifKnown(like.required, (required) => withAssumption(required, READINGS.chafingChain)),
      provided: gear.chafingChain.mblKN,
    }),
    atLeast({
      ...onChain,
      id: 'isc.chafing-chain.length',
      title: 'Chafing chain: length beyond the fairlead',
      field: 'gear.chafingChain.beyondFairleadM',
      unit: 'm',
      required: fixed('Length', 3, 'm'),
      provided: gear.chafingChain.beyondFairleadM,
    }),
  ];
}
