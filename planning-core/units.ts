/** The value that both ISC and BKI print, and by which their 392 and 883 kN are 40 and 90 t. */
export const GRAVITY_MPS2 = 9.81;
export const KN_PER_TONNE = GRAVITY_MPS2;
export const METRES_PER_NM = 1852;
/** On the sphere that rough distances take. */
export const NM_PER_DEGREE = 60;
export const METRES_PER_FOOT = 0.3048;
export const TONNES_PER_POUND = 0.00045359237;
export const SECONDS_PER_HOUR = 3600;
export const HOURS_PER_DAY = 24;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 1000 * SECONDS_PER_HOUR;
export const MPS_PER_KNOT = METRES_PER_NM / SECONDS_PER_HOUR;
export const KW_PER_METRIC_HP = 0.73549875;
export const AIR_DENSITY_KG_M3 = 1.22;
export const SEA_DENSITY_KG_M3 = 1025;
export const RADIANS_PER_DEGREE = Math.PI / 180;
export const NM_PER_RADIAN = NM_PER_DEGREE / RADIANS_PER_DEGREE;

export type ForceUnit = 'kN' | 't';

export const sinDeg = (angleDeg: number): number => Math.sin(angleDeg * RADIANS_PER_DEGREE);
export const cosDeg = (angleDeg: number): number => Math.cos(angleDeg * RADIANS_PER_DEGREE);
