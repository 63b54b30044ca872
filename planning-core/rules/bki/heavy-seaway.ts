import { figure, given, step, type Figure } from '../../checks/working.ts';
import { sumOf } from '../../numeric.ts';
import { HEAVY_SEA_FROM_M, type Weather } from '../../plan/weather-schema.ts';
import { memory } from '../../remembered.ts';
import { meanOverStays, type SeaState, type Stay } from '../../weather/scatter.ts';
import { MOTIONS_READINGS } from '../motions-readings.ts';

/** BKI 3.D.2.2.6. */
export const HEAVY_SEAWAY_KNOTS = 2;

export interface HeavySeaTerms {
  /** Of each tow. Until one is known, only steepness makes a sea heavy. */
  towLengthsM: number[];
  fromHeightM: number;
}

export const heavySeaTerms = ({ heavySeaFromM }: Weather, towLengthsM: number[]): HeavySeaTerms => ({
  towLengthsM,
  fromHeightM: heavySeaFromM ?? HEAVY_SEA_FROM_M,
});

/** BKI 3.D.2.2.6. */
export function isHeavySea(
  { heightM, periodS }: Pick<SeaState, 'heightM' | 'periodS'>,
  { towLengthsM, fromHeightM }: HeavySeaTerms,
): boolean {
  if (!(heightM > fromHeightM)) return false;
  const waveLengthM = 1.5 * periodS ** 2;
  if (heightM > 0.07 * waveLengthM) return true;
  return towLengthsM.some((lengthM) => waveLengthM >= 0.7 * lengthM && waveLengthM <= 1.1 * lengthM);
}

const rememberedShare = memory<number>(8);

function heavyShare(stays: readonly Stay[], terms: HeavySeaTerms): number {
  const key = JSON.stringify(terms);
  return meanOverStays(stays, (scatter) =>
    rememberedShare(scatter, key, () => sumOf(scatter, (sea) => (isHeavySea(sea, terms) ? sea.weight : 0))),
  );
}

/** The steaming time of a tow that keeps its mean speed in other seas. */
export function slowedSteaming(steaming: Figure, speed: Figure, stays: readonly Stay[], terms: HeavySeaTerms): Figure {
  const ph = heavyShare(stays, terms);
  const [T0, Vsm, Vh] = [steaming.value, speed.value, HEAVY_SEAWAY_KNOTS];
  if (ph === 0 || Vsm <= Vh) return steaming;
  return figure(
    step(
      'Steaming time, slowed in heavy seas',
      'Tsm = T0 × Vsm / ((1 − ph) × Vsm + ph × Vh)',
      { T0, Vsm, ph, Vh },
      (T0 * Vsm) / ((1 - ph) * Vsm + ph * Vh),
      'h',
    ),
    steaming,
    given(`Share of the time in heavy seas, above Hs ${terms.fromHeightM} m`, 'ph', ph, ''),
    MOTIONS_READINGS.heavySeaway,
  );
}
