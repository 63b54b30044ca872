import { reading } from './readings.ts';

export const TUG_STABILITY_READINGS = {
  selfTrippingArm: reading(
    'The self-tripping formula of LR Ch 3, 2.3.3 is garbled in the text to hand. It is read as T c (h cos θ − r sin θ) / (9.81 Δ), as in IS Code B 2.8.2.1.',
  ),
  singleThruster: reading(
    'The least values of c in LR Ch 3, 2.3.3 are applied to a single azimuth thruster as well as to a pair.',
  ),
  towTrippingArm: reading(
    'The tow-tripping formulas of LR Ch 3, 2.3.3 are lost from the text to hand. Those of IS Code B 2.8.2.2 are taken, second-hand, with h measured from the waterline and LR’s printed bounds.',
  ),
  escortArm: reading(
    'The highest escort heeling arm is held constant at every heel, as LR asks. It also stands for the arm at the greatest steering force, which BV and BCS name and which cannot be higher.',
  ),
  escortFlooding: reading('In the escort criteria, righting area beyond the angle of flooding counts for nothing.'),
  ratingCap: reading(
    'The factor 1.1 × 28 / t of BCS F.1.1 is held to 1, so that no tug rates above its measured force.',
  ),
  ratedSpeed: reading(
    'A run counts for the nearest whole knot. For a rating, the forces of a faster run are scaled down by the square of the speed, and those of a slower run are not scaled up.',
  ),
} as const;
