/** For the 1,200 kN tug and 2,500 kN towline of the test barge. It meets every binding limit of every society. */
export const WINCH = {
  outerPullKN: 1250,
  emergencyBrakeKN: 2450,
  endLinkKN: 200,
  deadLengthM: 60,
  ratedPullKN: 1800,
  brakeHoldingKN: 2800,
  structureKN: 3000,
  drumDiameterMm: 1000,
  deadTurns: 15,
  releaseTimeS: 2,
  releaseLoadKN: 2900,
  residualKN: 30,
  blackoutReleases: 4,
  holdOpenMin: 8,
  testLoadKN: 2900,
  brakeTrialKN: 1250,
  releaseTrialKN: 1000,
};

export const WITH_WINCH = { 'tug.equipment.winch': WINCH, 'gear.mainTowline.diameterMm': 60 };

/** 600 NM at 5 kn is 120.2 h, so with its contingency the voyage ends early on 7 March. */
export const SAILING = {
  'route.departureUtc': '2027-03-01T00:00:00Z',
  'route.contingencyHours': 24,
  'weather.ownScatter': [{ heightM: 1, periodS: 5, weight: 1 }],
};
