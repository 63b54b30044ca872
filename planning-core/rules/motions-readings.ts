import { reading } from './readings.ts';

export const MOTIONS_READINGS = {
  heavySeaway: reading(
    'BKI 3.D.2.2.6 prints a limit of 2 kN, which is read as 2 knots over the ground. Its observed height and period are read as Hs and Tz. A sea is heavy only above the plan’s threshold of Hs, since as printed a ripple of the right length would be.',
  ),
  notExtreme: reading(
    'BKI 3.D.2.2.5 is tested at the edge of extreme weather, with 20 m/s of wind, Hs 7.5 m and 1 m/s of current together from ahead, whatever the route or the forecast.',
  ),
  steerability: reading(
    'BKI 3.D.2.2.4 gives no measure of a tug’s steerability. The drift astern is held to the sternway at which its master states that it steers.',
  ),
} as const;
