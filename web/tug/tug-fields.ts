/** The fields that the first tug, a further tug and a tug alone have in common. */
export const TUG_DIMENSIONS = [
  'tug.lengthM',
  'tug.breadthM',
  'tug.draughtM',
  'tug.blockCoefficient',
  'tug.freeSpeedKnots',
] as const;
export const TUG_POWER = ['tug.powerKW', 'tug.propulsion', 'tug.nameplateAgeYears'] as const;
export const TUG_REGISTRY = ['tug.callSign', 'tug.registry', 'tug.owner'] as const;
