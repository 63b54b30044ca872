/** The form of LR's and BV's tables of safety equipment, and the rows on which the two agree. */
import type { OutfitItem, OutfitTopic } from '../plan/tug-aboard-schema.ts';
import type { TugOutfit } from '../plan/tug-outfit-schema.ts';

/** Unrestricted; within four hours of shelter; in harbour or protected waters. */
export type ServiceColumn = 0 | 1 | 2;

/** A number, or the name of one that follows from the tug. 1 stands for "yes", and 0 asks nothing. */
export type Need = number | 'persons' | 'raftPlaces' | 'hoses' | 'extinguishers';
export type Needs = readonly [Need, Need, Need];

export type OutfitFlag = { [Key in keyof TugOutfit]-?: true extends TugOutfit[Key] ? Key : never }[keyof TugOutfit];

export interface MatrixRow {
  /** Several count together, under `label`. */
  items: readonly [OutfitItem, ...OutfitItem[]];
  label?: string;
  needs: Needs;
  fromGT?: number;
  belowGT?: number;
  /** What is needed instead where a flag is set, or an item is aboard. */
  unless?: ({ flag: OutfitFlag } | { aboard: OutfitItem }) & { needs: Needs };
}

export type SafetyMatrix = Record<OutfitTopic, { clause: string; rows: readonly MatrixRow[] }>;

/** From here on SOLAS, or the flag's own law, replaces the tables. */
export const CONVENTION_GT = 500;

export const ALWAYS: Needs = [1, 1, 1];
export const AT_SEA: Needs = [1, 1, 0];
export const NEVER: Needs = [0, 0, 0];
export const LARGE = { fromGT: 150 };
export const SMALL = { belowGT: 150 };

export const row = (item: OutfitItem, needs: Needs, more: Partial<MatrixRow> = {}): MatrixRow => ({
  items: [item],
  needs,
  ...more,
});

export const each = (needs: Needs, ...items: OutfitItem[]): MatrixRow[] => items.map((item) => row(item, needs));

export const waivedBy = (flag: OutfitFlag): Partial<MatrixRow> => ({ unless: { flag, needs: NEVER } });

export const COMMON_FIRE: MatrixRow[] = [
  row('powerPumps', ALWAYS, SMALL),
  row('handPumps', [0, 0, 1], LARGE),
  row('handPumps', AT_SEA, SMALL),
  ...(['hydrants', 'jets'] as const).flatMap((item) => [row(item, [2, 2, 2], LARGE), row(item, ALWAYS, SMALL)]),
  row('hoses', ['hoses', 'hoses', 'hoses']),
  row('engineExtinguishers', ['extinguishers', 'extinguishers', 'extinguishers']),
  row('fixedSystem', AT_SEA, LARGE),
  row('cabinEscapes', [2, 2, 2]),
  row('engineEscapes', [2, 2, 2], { unless: { flag: 'smallEngineRoom', needs: ALWAYS } }),
  ...each(ALWAYS, 'dualNozzles', 'detection', 'fireAxe', 'steelDivisions', 'escapeDivisions'),
];

export const COMMON_LIFE_SAVING: MatrixRow[] = [
  row('raftPlaces', ['raftPlaces', 'raftPlaces', 0]),
  row('buoyantApparatus', [0, 0, 1]),
  row('rescueBoat', AT_SEA, waivedBy('rescueBoatWaived')),
  row('smokeBuoys', [2, 1, 1]),
  row('lifejackets', ['persons', 'persons', 'persons']),
  row('rockets', [12, 6, 0]),
  row('handFlares', [6, 2, 2]),
  row('smokeSignals', [2, 2, 2]),
  ...each(AT_SEA, 'raftReleases', 'raftLighting', 'lineThrower'),
  ...each(ALWAYS, 'recoveryCradle', 'searchlight', 'lightBuoys', 'lineBuoys', 'generalAlarm', 'intercom'),
  ...each(ALWAYS, 'safetyPlan', 'trainingManual', 'signalsTable', 'musterList'),
];

export const COMMON_RADIO: MatrixRow[] = [
  row('solasRadio', ALWAYS, { fromGT: 300 }),
  row('sart', ALWAYS, waivedBy('homingEpirb')),
  row('satelliteEpirb', AT_SEA, { unless: { flag: 'seaAreaA1', needs: [1, 0, 0] } }),
  {
    items: ['vhfEpirb', 'satelliteEpirb'],
    label: 'VHF or satellite EPIRB',
    needs: NEVER,
    unless: { flag: 'seaAreaA1', needs: [0, 1, 0] },
  },
  row('navtex', AT_SEA),
  { items: ['mf', 'inmarsat'], label: 'MF with DSC, or Inmarsat C', needs: [0, 1, 0], ...waivedBy('seaAreaA1') },
  { items: ['emergencyBattery', 'radioBattery'], label: 'Emergency or radio battery', needs: [0, 1, 1] },
  ...each([1, 0, 0], 'mf', 'inmarsat', 'radioBattery'),
  ...each(ALWAYS, 'vhf', 'handheldVhf'),
];

export const COMMON_NAVIGATION: MatrixRow[] = [
  row('radar', AT_SEA),
  { items: ['magneticCompass', 'gyroCompass', 'gpsCompass'], label: 'Kinds of compass', needs: [2, 2, 0] },
  row('magneticCompass', [0, 0, 1]),
  row('gpsReceivers', [2, 1, 1]),
  ...each(ALWAYS, 'ais', 'charts', 'signalLamp', 'echoSounder', 'iamsar', 'signalCode'),
];

export const COMMON_CONVENTION: MatrixRow[] = [
  row('solasCertificates', ALWAYS, { fromGT: CONVENTION_GT, belowGT: Infinity }),
];
