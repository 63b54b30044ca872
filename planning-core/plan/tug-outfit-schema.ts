import type * as z from 'zod';
import { choice, count, flag, group, identifiedList, itemId, quantity, text } from './field-types.ts';
import { aboardSchema } from './tug-aboard-schema.ts';

const tierSchema = group('Tier', {
  id: itemId,
  name: text('Name').optional(),
  heightM: quantity('Height on the centreline', 'm', 0.3, 10).optional(),
  breadthM: quantity('Greatest breadth', 'm', 0.3, 40).optional(),
});

/** Each flag eases a requirement, so that a blank one asks the most. */
export const tugOutfitSchema = group('Anchors and safety outfit', {
  displacementT: quantity('Summer displacement', 't', 5, 30_000, 'Moulded').optional(),
  freeboardM: quantity('Summer waterline to deck', 'm', 0.05, 10, 'Amidships').optional(),
  profileAreaM2: quantity('Side area above water', 'm²', 2, 3000, 'Hull, and houses over B/4 wide').optional(),
  tiers: identifiedList('Tiers of houses', tierSchema).prefault([]),
  ruleLengthM: quantity('Rule length', 'm', 5, 150).optional(),
  simplifiedNumber: flag('Take BV’s simplified formula 11', 'Under 500 GT, with houses of usual height').optional(),
  equipmentNumber: quantity(
    'Equipment number provided for',
    '',
    1,
    5000,
    'The top of the band for which anchors and cables were chosen',
  ).optional(),
  anchors: count('Bower anchors, each with its cable', 6).optional(),
  spareAnchor: choice('Spare anchor', { aboard: 'Aboard, with lifting gear', ashore: 'Kept ashore' }).optional(),
  twinPropulsion: flag('Either of two self-supporting engines can bring the tug home').optional(),
  sevenKnots: flag('One engine gives 7 kn, laden, in force 5').optional(),
  singleFailureSafe: flag('No one failure but fire stops all propulsion').optional(),
  fewerAnchorsAgreed: flag('LR has agreed to fewer anchors, or to a spare').optional(),
  persons: count('Persons aboard', 200).optional(),
  freeboardLengthM: quantity('Freeboard length', 'm', 5, 150).optional(),
  firePumpM3PerHour: quantity('Main fire pumps together', 'm³/h', 0, 10_000).optional(),
  enginePowerKW: quantity('All combustion engines', 'kW', 50, 60_000, 'Main engines and generators').optional(),
  noBoilerRoom: flag('There is no boiler room').optional(),
  noPumpRoom: flag('There is no cargo pump room').optional(),
  smallEngineRoom: flag('The engine room is too small for a second escape').optional(),
  raftsTransfer: flag('The rafts are easily moved from side to side').optional(),
  rescueBoatWaived: flag('The rescue boat has been waived').optional(),
  warmClimate: flag('The flag waives immersion suits for a warm climate').optional(),
  seaAreaA1: flag('The tug keeps within sea area A1').optional(),
  homingEpirb: flag('A hand-carried 406 MHz EPIRB for the raft also sends on 121.5 MHz').optional(),
  aboard: aboardSchema.prefault({}),
});

export type TugOutfit = z.infer<typeof tugOutfitSchema>;
