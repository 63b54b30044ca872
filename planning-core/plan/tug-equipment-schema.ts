import type * as z from 'zod';
import { choice, count, day, flag, force, group, identifiedList, itemId, quantity, text } from './field-types.ts';

type OptionalNumber = z.ZodOptional<z.ZodNumber>;

/** Never 0: a requirement worked from a load of nothing would always be met. */
const load = (label: string, hint?: string): OptionalNumber => quantity(label, 'kN', 1, 100_000, hint).optional();
const stress = (label: string, least: number): OptionalNumber => quantity(label, 'MPa', least, 3000).optional();
const handForce = (label: string): OptionalNumber => quantity(label, 'N', 1, 5000).optional();

const winchFields = {
  ratedPullKN: load('Rated pull', 'On the first layer'),
  brakeHoldingKN: load('Brake holding load', 'On the first layer'),
  structureKN: load('Strength with its seating', 'The line load borne with no permanent set'),
  drumDiameterMm: quantity('Drum diameter', 'mm', 50, 6000).optional(),
  deadTurns: count('Turns left on the drum', 1000, 'At the greatest length paid out').optional(),
  releaseTimeS: quantity('Time to release', 's', 0.1, 600).optional(),
  releaseLoadKN: force('Greatest load at which it releases').optional(),
  residualKN: load('Pull to turn the released drum', 'With two layers on it'),
  immersingKN: load('Side pull that immerses an opening', 'Only to claim the higher limit on that pull'),
  blackoutReleases: count('Releases in a blackout', 100).optional(),
  holdOpenMin: quantity('Brake held open in a blackout', 'min', 0, 1440).optional(),
  runOffMin: quantity('Time for the whole line to run off', 'min', 0.1, 1440, 'Only if under 5 min').optional(),
  opensUnpowered: flag('The brake stays open without power').optional(),
  testLoadKN: force('Works test load', 'Of the winch with its release').optional(),
  brakeTrialKN: force('Brake trial on board').optional(),
  releaseTrialKN: force('Release trial on board').optional(),
};

const winchSchema = group('Towing winch', {
  outerPullKN: force('Pull on the outermost layer').optional(),
  emergencyBrakeKN: force('Emergency brake holding load', 'On the first layer, without power').optional(),
  endLinkKN: force('Drum-end link', 'The load at which the line’s end lets go').optional(),
  deadLengthM: quantity('Line on the first layer', 'm', 0, 2000).optional(),
  otherGrip: flag('The line is kept from slipping by other means').optional(),
  ...winchFields,
});

const escortWinchSchema = group('Escort winch', {
  mode: choice('Escorts on', { active: 'Automatic pay-out and haul-in', brake: 'The brake' }).optional(),
  payOutKN: load('Pay-out setting'),
  ...winchFields,
});

const partSchema = group('Stressed part', {
  id: itemId,
  name: text('Name').optional(),
  kind: choice('Kind', {
    winch: 'Winch drum, brake or frame',
    shaft: 'Winch main shaft',
    hook: 'Hook or its attachment',
    fitting: 'Fairlead, staple, pin or roller',
    support: 'Supporting structure',
    fender: 'Structure behind a fender',
  }).optional(),
  duty: choice(
    'Used for',
    { both: 'All the tug’s work', towing: 'Towing only', escort: 'Escort only' },
    { fallback: 'both' },
  ).optional(),
  yieldMPa: stress('Yield stress', 100),
  loadKN: load('Load in the analysis', 'Line tension or push, in the worst direction'),
  normalMPa: stress('Normal stress', 0),
  shearMPa: stress('Shear stress', 0),
  equivalentMPa: stress('Von Mises stress', 1),
  workingLoadKN: force('Marked safe working load', '0 if none is marked').optional(),
  unwelded: flag('Not of welded construction').optional(),
});

export const tugEquipmentSchema = group('Towing equipment', {
  winch: winchSchema.prefault({}),
  oceanOnly: flag('Used only for ocean towage, anchor handling or like offshore work').optional(),
  contractedBeforeJuly2021: flag('Contracted for building before 1 July 2021').optional(),
  hook: group('Towing hook', {
    slip: choice('Slip device', {
      mechanical: 'Mechanical',
      pneumatic: 'Pneumatic',
      hydraulic: 'Hydraulic',
    }).optional(),
    releaseForceN: handForce('Force to slip, at the hook'),
    bridgeForceN: handForce('Force to slip, on the bridge'),
    measuredAtKN: load('Line load for those forces'),
    trialKN: force('Trial on board', 'The line load at which it was slipped').optional(),
    testedOn: day('Last two-yearly test').optional(),
    checkedOn: day('Last check by the master').optional(),
  }).prefault({}),
  escortTowline: group('Escort towline', {
    steadyForceKN: load('Greatest steady force', 'A higher one in the escort records governs'),
    ratedForceKN: load('Rated force', 'The limit set for escort work'),
    mblKN: load('Breaking load'),
    diameterMm: quantity('Diameter', 'mm', 5, 400).optional(),
  }).prefault({}),
  escortWinch: escortWinchSchema.prefault({}),
  parts: identifiedList('Stressed parts', partSchema).prefault([]),
});

export type TugEquipment = z.infer<typeof tugEquipmentSchema>;
export type Winch = TugEquipment['winch'] & TugEquipment['escortWinch'];
export type StressedPart = z.infer<typeof partSchema>;
export type PartKind = NonNullable<StressedPart['kind']>;
