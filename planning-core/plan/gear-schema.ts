import type * as z from 'zod';
import { TOWLINE_MATERIALS } from '../rules/isc/towline.ts';
import { choice, count, flag, force, group, labelsOf, quantity } from './field-types.ts';

const mblKN = force('Breaking load').optional();
const testLoadKN = force('Test load').optional();
const lengthM = quantity('Length', 'm', 1, 5000).optional();
const carried = count('Number carried', 200).optional();
const material = choice('Material', labelsOf(TOWLINE_MATERIALS), { fallback: 'wire' }).optional();
const diameterMm = quantity('Diameter', 'mm', 5, 400).optional();
const axialStiffness = (label: string, hint: string): z.ZodOptional<z.ZodNumber> =>
  quantity(label, 'kN', 100, 10_000_000, hint).optional();

/** What a rope's catenary depends on. */
const hanging = {
  diameterMm,
  massKgPerM: quantity('Mass per metre', 'kg/m', 0.05, 700, 'In air. Blank: estimated').optional(),
  submergedKgPerM: quantity('Mass per metre in water', 'kg/m', 0, 100, '0 for a rope that floats').optional(),
  axialStiffnessKN: axialStiffness('Axial stiffness, EA', 'Blank: estimated, for wire only'),
};

export const gearSchema = group('Gear', {
  connection: choice('Towed from', { winch: 'Towing winch', hook: 'Towing hook' }).optional(),
  drums: count('Winch drums', 6).optional(),
  hookTestLoadKN: force('Hook test load').optional(),
  mainTowline: group('Main towline', {
    material,
    mblKN,
    lengthM,
    ...hanging,
    paidOutM: quantity('Least length paid out', 'm', 1, 5000, 'In the shallowest water. Blank: all of it').optional(),
    lowTensionKN: quantity('Low tension', 'kN', 1, 10_000, 'Blank: from still-water resistance').optional(),
    seabedClearanceM: quantity('Clearance off the seabed', 'm', 0, 200, 'Blank: 5 m').optional(),
  }).prefault({}),
  spareTowline: group('Spare towline', { count: carried, mblKN, lengthM }).prefault({}),
  pennant: group('Pennant', {
    kind: choice('Kind', { wire: 'Steel wire', fibre: 'Fibre rope', none: 'None' }, { fallback: 'wire' }).optional(),
    count: carried,
    mblKN,
    lengthM,
    ...hanging,
  }).prefault({}),
  bridle: group('Bridle', {
    kind: choice('Kind', { chain: 'Chain', wire: 'Steel wire', none: 'None' }, { fallback: 'chain' }).optional(),
    mblKN: force('Breaking load of a leg').optional(),
    legLengthM: quantity('Length of a leg', 'm', 1, 300).optional(),
    massT: quantity('Mass with delta plate', 't', 0.01, 200).optional(),
    axialStiffnessKN: axialStiffness('Axial stiffness of a leg, EA', 'Blank: no stretch'),
    notRecovered: flag('Will not be recovered at sea').optional(),
  }).prefault({}),
  deltaPlate: group('Delta plate', { mblKN, testLoadKN }).prefault({}),
  shackles: group('Shackles', {
    count: carried,
    mblKN: force('Breaking load', 'Of the weakest shackle or ring').optional(),
    testLoadKN,
  }).prefault({}),
  chafingChain: group('Chafing chain', {
    otherProtection: flag('Chafe is prevented by other means').optional(),
    beyondFairleadM: quantity('Length beyond the fairlead', 'm', 0, 300).optional(),
    mblKN,
  }).prefault({}),
  towingPoints: group('Towing points', {
    count: count('Number fitted', 20).optional(),
    strengthKN: force('Ultimate strength', 'Of the weakest, with its fairlead and structure').optional(),
  }).prefault({}),
  recoveryLine: group('Recovery line', { mblKN }).prefault({}),
  emergencyTowline: group('Emergency towline', {
    mblKN,
    lengthM,
    pointStrengthKN: force('Strength of its towing point').optional(),
  }).prefault({}),
  leadLine: group('Lead line', {
    mblKN,
    lengthM,
    buoyDistanceM: quantity('Buoy distance from the tow', 'm', 0, 2000).optional(),
  }).prefault({}),
  emergencyRope: group('Emergency polyamide rope', { mblKN, lengthM }).prefault({}),
});

export type Gear = z.infer<typeof gearSchema>;
