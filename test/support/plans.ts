import { readFileSync } from 'node:fs';
import { loadAtlas } from '../../data/index.ts';
import { assess } from '../../planning-core/assessment/assess.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { readPlan, restorePlan } from '../../planning-core/plan/plan-file.ts';

export const atlas = await loadAtlas();

export const EXAMPLE_NAMES = [
  'barge-batam-balikpapan',
  'dead-ship-rotterdam-aliaga',
  'jack-up-small-tug',
  'controlled-transport-jakarta-makassar',
  'double-tow-naples-palermo',
  'escort-tug-valletta-augusta',
];
export const examplePath = (name) => `data/examples/${name}.towplan.json`;
export const example = (name) => readPlan(readFileSync(examplePath(name)));

/** The hulls of the published Huafu 708 sheet, on 10° of the equator, with invented pull, windage and gear that pass. */
const BARGE = {
  format: 'towplan',
  version: 1,
  basis: 'ISC',
  route: {
    speedKnots: 5,
    waypoints: [
      { id: 'w1', lat: 0, lon: -140 },
      { id: 'w2', lat: 0, lon: -130 },
    ],
  },
  tow: {
    kind: 'barge',
    hullForm: 'box',
    lengthM: 91.5,
    breadthM: 24.5,
    depthM: 5.5,
    draughtM: 2.5,
    blockCoefficient: 0.95,
    windage: [{ id: 'w1', areaM2: 80, centreHeightM: 1.5, shape: 'flat' }],
  },
  tug: {
    bollardPullKN: 1200,
    lengthM: 44,
    breadthM: 10.4,
    draughtM: 4.8,
    blockCoefficient: 0.63,
    midshipAreaM2: 33.8,
    freeSpeedKnots: 13,
  },
  fuel: { departureT: 3000, towingTPerDay: 20, reserveDays: 3 },
  gear: {
    connection: 'winch',
    drums: 2,
    mainTowline: { mblKN: 2500, lengthM: 1000 },
    spareTowline: { count: 1, mblKN: 2500, lengthM: 1000 },
    pennant: { count: 2, mblKN: 2700, lengthM: 20 },
    bridle: { mblKN: 3100, massT: 8 },
    deltaPlate: { mblKN: 4000, testLoadKN: 1700 },
    shackles: { count: 14, mblKN: 4000, testLoadKN: 1700 },
    chafingChain: { beyondFairleadM: 4, mblKN: 3100 },
    towingPoints: { count: 2, strengthKN: 3400 },
    recoveryLine: { mblKN: 300 },
    emergencyTowline: { mblKN: 2500, pointStrengthKN: 3400 },
    leadLine: { mblKN: 350, lengthM: 100, buoyDistanceM: 60 },
  },
};

/** 100 t with eight chains of 100 kN safe working load, two at each corner. */
export const CRATE = {
  id: 'c1',
  name: 'Crate',
  massT: 100,
  lengthM: 10,
  breadthM: 5,
  heightM: 4,
  cogAboveDeckM: 2,
  xM: 20,
  yM: 4,
  supportBreadthM: 4,
  contact: 'timber-or-rubber',
  shape: 'flat',
  lashings: [
    {
      id: 'l1',
      name: 'Chains',
      material: 'chain',
      breakingLoadKN: 300,
      count: 2,
      side: 'both',
      leads: 'both',
      elevationDeg: 30,
      fromCentrelineDeg: 60,
      tippingLeverM: 3,
    },
  ],
};

/** 60 NM in a gentle sea: 12 h at the planned speed. */
export const SHORT_BENIGN = {
  'route.waypoints.w2.lon': -139,
  'route.contingencyHours': 0,
  'weather.benignArea': true,
  'weather.ownScatter': [{ heightM: 1, periodS: 5, weight: 1 }],
  'gear.emergencyRope': { mblKN: 3300, lengthM: 200 },
};

/** `changes` maps paths to new values; undefined blanks one. */
export const changed = (plan, changes) =>
  restorePlan(Object.entries(changes).reduce((current, [path, value]) => withValueAt(current, path, value), plan));

export const barge = (changes = {}) => changed(BARGE, changes);

export function assessed(plan) {
  const assessment = assess(plan, atlas);
  const check = (id) => {
    const found = assessment.checks.find((candidate) => candidate.id === id);
    if (!found) throw new Error(`No check has the id ${id}`);
    return found;
  };
  const idsWith = (status) =>
    assessment.checks.filter((one) => one.role === 'binding' && one.status === status).map(({ id }) => id);
  return { ...assessment, check, failed: idsWith('fail'), waiting: idsWith('missing') };
}

export const assessBarge = (changes = {}) => assessed(barge(changes));

/** A degree of the WGS84 equator, 2π × 6,378,137 m / 360, and of the meridian there, 110,574 m. */
export const EQUATOR_DEGREE_NM = 60.10772;
export const MERIDIAN_DEGREE_NM = 59.7054;

/** A sea so gentle that the tow keeps its planned speed. */
export const GENTLE_SEA = { 'weather.ownScatter': SHORT_BENIGN['weather.ownScatter'] };

export const waypointsAt = (...positions) =>
  positions.map(([lat, lon, more], index) => ({ id: `w${index + 1}`, lat, lon, ...more }));

export const portsAt = (...ports) =>
  ports.map(([name, lat, lon, role = 'refuge', more], index) => ({
    id: `p${index + 1}`,
    name,
    lat,
    lon,
    roles: [role],
    ...more,
  }));
