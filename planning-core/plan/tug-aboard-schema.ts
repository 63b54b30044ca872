import type * as z from 'zod';
import { count, group } from './field-types.ts';
import { yesOrNo } from './yes-or-no.ts';

const howMany = (label: string, hint?: string): z.ZodOptional<z.ZodNumber> => count(label, 500, hint).optional();

/** The items of the safety outfit, by topic. The labels are also the rows of the printed tables. */
export const ABOARD = {
  fire: {
    powerPumps: howMany('Fixed power fire pumps'),
    independentPumps: howMany('Independently driven fire pumps', 'Those of the above that no main engine drives'),
    handPumps: howMany('Hand fire pumps'),
    emergencyPumps: howMany('Emergency fire pumps', 'Portable, or fixed outside the main pump’s space'),
    hydrants: howMany('Hydrants'),
    jets: howMany('Jets that reach every accessible place', 'Each from its own hydrant'),
    hoses: howMany('Fire hoses, with coupling and nozzle'),
    dualNozzles: yesOrNo('Spray and jet nozzles with shut-off', '12 mm; on a hand pump 10 mm, and no shut-off'),
    cabinExtinguishers: howMany('Extinguishers in accommodation', 'With service spaces. Not carbon dioxide'),
    boilerExtinguishers: howMany('Extinguishers in the boiler room'),
    engineExtinguishers: howMany('Extinguishers in machinery spaces'),
    fixedSystem: yesOrNo('Fixed extinguishing in the engine room', 'Every machinery space of category A'),
    pumpRoomSystem: yesOrNo('Fixed extinguishing in cargo pump rooms'),
    detection: yesOrNo('Fixed fire detection in the engine room'),
    fireSuits: howMany('Fire-fighter’s outfits'),
    fireAxe: yesOrNo('Fire axe'),
    firePlan: yesOrNo('Fire control plan on display'),
    outsideFirePlan: yesOrNo('Copy of the fire plan, kept weathertight'),
    cabinEscapes: howMany('Escapes from accommodation'),
    engineEscapes: howMany('Escapes from machinery spaces'),
    steelDivisions: yesOrNo('Engine room bounded to A-0 or better', 'For BV, the wheelhouse too'),
    insulationMin: howMany('Engine room’s A rating towards spaces at risk', 'In minutes: 60 for A-60'),
    galleyDivisions: yesOrNo('Galley to A-0, high-risk stores to B-15'),
    escapeDivisions: yesOrNo('Escape routes bounded to B-0'),
  },
  lifeSaving: {
    raftPlaces: howMany('Liferaft places on each side'),
    raftReleases: yesOrNo('Hydrostatic releases on the rafts'),
    raftLighting: yesOrNo('Light and instructions at the rafts'),
    buoyantApparatus: yesOrNo('Buoyant apparatus that floats free'),
    rescueBoat: yesOrNo('Rescue boat'),
    recoveryCradle: yesOrNo('Cradle to lift a person from the water'),
    searchlight: yesOrNo('Searchlight'),
    smokeBuoys: howMany('Lifebuoys with smoke and light'),
    lightBuoys: howMany('Lifebuoys with light only'),
    lineBuoys: howMany('Lifebuoys with line'),
    lifejackets: howMany('Lifejackets with lights'),
    immersionSuits: howMany('Immersion suits'),
    rockets: howMany('Parachute rockets'),
    handFlares: howMany('Red hand flares'),
    smokeSignals: howMany('Smoke signals', 'Buoyant ones in unrestricted service'),
    lineThrower: yesOrNo('Line thrower'),
    generalAlarm: yesOrNo('General alarm'),
    intercom: yesOrNo('Intercom to engine room, cabins and deck'),
    safetyPlan: yesOrNo('Fire and safety plan'),
    trainingManual: yesOrNo('Training manual'),
    signalsTable: yesOrNo('Table of life-saving signals'),
    musterList: yesOrNo('Muster list with emergency duties'),
  },
  radio: {
    solasRadio: yesOrNo('SOLAS radio fit for its sea areas'),
    vhf: yesOrNo('VHF with DSC'),
    sart: yesOrNo('SART'),
    satelliteEpirb: yesOrNo('Satellite EPIRB'),
    vhfEpirb: yesOrNo('VHF EPIRB'),
    navtex: yesOrNo('NAVTEX'),
    mf: yesOrNo('MF with DSC'),
    inmarsat: yesOrNo('Inmarsat C'),
    handheldVhf: yesOrNo('Hand-held GMDSS radio'),
    radioBattery: yesOrNo('Battery for the radio alone'),
    emergencyBattery: yesOrNo('Radio fed by the emergency battery'),
  },
  navigation: {
    radar: yesOrNo('Radar'),
    magneticCompass: yesOrNo('Magnetic compass'),
    gyroCompass: yesOrNo('Gyro compass'),
    gpsCompass: yesOrNo('GPS compass'),
    gpsReceivers: howMany('GPS receivers'),
    ais: yesOrNo('AIS'),
    charts: yesOrNo('Charts or ECDIS'),
    signalLamp: yesOrNo('Daylight signalling lamp'),
    echoSounder: yesOrNo('Echo sounder'),
    iamsar: yesOrNo('IAMSAR manual'),
    signalCode: yesOrNo('Code of signals'),
  },
  convention: {
    solasCertificates: yesOrNo('Safety certificates under SOLAS or the flag'),
  },
};

export const aboardSchema = group('Aboard', {
  ...ABOARD.fire,
  ...ABOARD.lifeSaving,
  ...ABOARD.radio,
  ...ABOARD.navigation,
  ...ABOARD.convention,
});

export type OutfitTopic = keyof typeof ABOARD;
export type OutfitItem = keyof z.infer<typeof aboardSchema>;
