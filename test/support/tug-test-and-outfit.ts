/** The pull test and the outfit of a fictional 32 m escort tug of 70 t. Every figure is invented. */
import { storedLog } from '../../planning-core/formats/stored-pull-log.ts';

/** Readings of `pullAt(seconds)` from 0 to `endS`. */
export const readingsOf = (pullAt, endS, stepS = 1) =>
  Array.from({ length: Math.round(endS / stepS) + 1 }, (_, index) => ({
    timeS: index * stepS,
    pullKN: pullAt(index * stepS),
  }));

/** Worked up in 90 s, a surge that dies away, 13 minutes at about 691 kN, 2 minutes of overload, and eased off. */
function trialPullKN(timeS) {
  const rise = (fromS, spanS) => Math.min(1, Math.max(0, (timeS - fromS) / spanS));
  const surge = timeS > 60 ? 46 * Math.exp(-(((timeS - 100) / 35) ** 2)) : 0;
  const steady = 18 + 673 * rise(15, 75) + surge + 44 * rise(930, 20) - 720 * rise(1090, 60);
  const ripple = 0.008 * Math.sin(timeS / 3.7) + 0.005 * Math.sin(timeS / 1.3 + 1) + 0.003 * Math.sin(timeS / 23);
  return steady * (1 + ripple);
}

const allYes = (keys) => Object.fromEntries(keys.split(/\s+/).map((key) => [key, 'yes']));

/** The particulars that the two topics read. */
export const ESCORT_TUG_PARTICULARS = {
  bollardPullKN: 686.7,
  powerKW: 4200,
  lengthM: 32,
  perpendicularsM: 29.6,
  breadthM: 12.4,
  depthM: 5.4,
  draughtM: 5.6,
  grossTonnage: 468,
  notation: 'escort',
  restriction: 'unrestricted',
};

export const ESCORT_TUG_PULL_TEST = {
  date: '2026-09-15',
  place: 'Outer test berth (fictional)',
  witness: 'Example Marine Surveys (fictional)',
  log: { source: 'An invented record', readings: storedLog(readingsOf(trialPullKN, 1170, 3)) },
  fromMin: 1.5,
  toMin: 15.5,
  overloadRun: 'yes',
  overloadFromMin: 15.75,
  overloadToMin: 18.25,
  enginePowerKW: 4185,
  engineSpeedRpm: 1600,
  towlineM: 320,
  waterDepthM: 22,
  clearWaterM: 180,
  draughtM: 5.5,
  trimM: 0.3,
  windMps: 3.5,
  currentMps: 0.2,
  loadCell: '150 t link, no. 0417 (fictional)',
  accuracyPercent: 0.5,
  calibratedUntil: '2027-03-02',
  conduct: allYes(
    'programme rating propellers auxiliaries loading course levelLine approvedCell recorder cellAtBollard contact',
  ),
};

export const ESCORT_TUG_OUTFIT = {
  displacementT: 850,
  freeboardM: 1.2,
  profileAreaM2: 118,
  tiers: [
    { id: 't1', name: 'Deckhouse', heightM: 2.7, breadthM: 8.2 },
    { id: 't2', name: 'Wheelhouse', heightM: 3.4, breadthM: 5.2 },
  ],
  ruleLengthM: 29.9,
  equipmentNumber: 240,
  anchors: 2,
  persons: 8,
  freeboardLengthM: 29.8,
  firePumpM3PerHour: 32,
  enginePowerKW: 4440,
  noBoilerRoom: true,
  noPumpRoom: true,
  aboard: {
    powerPumps: 2,
    independentPumps: 2,
    emergencyPumps: 1,
    hydrants: 4,
    jets: 2,
    hoses: 5,
    cabinExtinguishers: 5,
    engineExtinguishers: 6,
    fireSuits: 2,
    cabinEscapes: 2,
    engineEscapes: 2,
    insulationMin: 60,
    raftPlaces: 12,
    smokeBuoys: 2,
    lightBuoys: 2,
    lineBuoys: 2,
    lifejackets: 10,
    immersionSuits: 8,
    rockets: 12,
    handFlares: 6,
    smokeSignals: 2,
    gpsReceivers: 2,
    gyroCompass: 'no',
    ...allYes(`dualNozzles fixedSystem detection fireAxe firePlan outsideFirePlan steelDivisions galleyDivisions
      escapeDivisions raftReleases raftLighting rescueBoat recoveryCradle searchlight lineThrower generalAlarm intercom
      safetyPlan trainingManual signalsTable musterList solasRadio vhf sart satelliteEpirb navtex mf inmarsat
      handheldVhf radioBattery radar magneticCompass gpsCompass ais charts signalLamp echoSounder iamsar signalCode`),
  },
};
