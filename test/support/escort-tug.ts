// A fictional 32 m ASD escort tug of 70 t bollard pull. Every figure is invented.

const levers = (...leversM) => leversM.map((leverM, index) => ({ heelDeg: 5 * index, leverM }));

const runs = (...rows) =>
  rows.map(([speedKnots, towlineKN, towlineDeg, driftDeg, heelDeg]) => ({
    speedKnots,
    towlineKN,
    towlineDeg,
    driftDeg,
    heelDeg,
  }));

export const ESCORT_TUG_PARTICULARS = {
  notation: 'escort',
  arrangement: 'asd',
  propulsion: 'azimuth-nozzles',
  bollardPullKN: 687,
  lengthM: 32,
  perpendicularsM: 29.6,
  breadthM: 12.8,
  depthM: 5.6,
  draughtM: 4.1,
};

export const ESCORT_TUG_STABILITY = {
  loadLineLengthM: 30.2,
  asternPullKN: 647,
  weatherCriterionMet: true,
  towingPoints: [
    {
      id: 'p1',
      name: 'Bow staple',
      over: 'bow',
      aboveThrustersM: 7.2,
      toThrustersM: 22.5,
      shiftM: 0,
      aboveKeelM: 7.9,
      fromAftM: 24.5,
    },
    {
      id: 'p2',
      name: 'Aft staple',
      over: 'stern',
      aboveThrustersM: 6.1,
      toThrustersM: 6.5,
      shiftM: 0,
      aboveKeelM: 6.8,
      fromAftM: 8.5,
    },
  ],
  conditions: [
    {
      id: 'c1',
      name: 'Departure',
      displacementT: 900,
      draughtM: 4.1,
      gmM: 2.6,
      floodingDeg: 52,
      lateralAreaM2: 132,
      gzTable: levers(0, 0.227, 0.455, 0.668, 0.82, 0.905, 0.94, 0.935, 0.895, 0.825, 0.73, 0.615, 0.48, 0.33, 0.17),
      deckImmersionDeg: 13,
      escortRuns: runs(
        [6, 690, 5, 8, 1.9],
        [6, 640, 35, 30, 6.1],
        [6, 560, 70, 38, 7.2],
        [8, 790, 8, 10, 3.2],
        [8, 770, 35, 30, 7.7],
        [8, 680, 65, 35, 8.6],
        [10, 930, 12, 14, 5.1],
        [10, 910, 35, 28, 9.3],
        [10, 810, 60, 31, 10.2],
      ),
    },
    {
      id: 'c2',
      name: 'Arrival',
      displacementT: 780,
      draughtM: 3.7,
      gmM: 2.75,
      floodingDeg: 57,
      lateralAreaM2: 120,
      gzTable: levers(0, 0.24, 0.482, 0.72, 0.905, 1.005, 1.04, 1.025, 0.97, 0.885, 0.775, 0.64, 0.49, 0.325, 0.15),
      deckImmersionDeg: 16,
      escortRuns: runs(
        [8, 760, 8, 10, 3.4],
        [8, 730, 35, 30, 8],
        [8, 640, 65, 35, 8.9],
        [10, 880, 12, 14, 5.3],
        [10, 860, 35, 28, 9.6],
        [10, 760, 60, 31, 10.5],
      ),
    },
  ],
};

export const ESCORT_TUG_ESCORT = {
  maxSpeedKnots: 10,
  source: 'trial',
  manoeuvringTimeS: 33,
  referenceAreaM2: 132,
  thrustKN: 560,
  towingPointM: 5.1,
  thrustersM: 27.6,
  hullForces: [
    [0, 0, 0.04, 7.5],
    [10, 0.17, 0.06, 8.5],
    [20, 0.36, 0.14, 9.8],
    [30, 0.52, 0.28, 11],
    [40, 0.6, 0.46, 12],
    [50, 0.57, 0.64, 12.9],
    [60, 0.47, 0.79, 13.6],
    [75, 0.25, 0.93, 14.4],
    [90, 0, 0.98, 15],
  ].map(([driftDeg, lift, drag, centreM]) => ({ driftDeg, lift, drag, centreM })),
};

export const ESCORT_TUG = { ...ESCORT_TUG_PARTICULARS, stability: ESCORT_TUG_STABILITY, escort: ESCORT_TUG_ESCORT };
