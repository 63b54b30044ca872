import { memory } from '../remembered.ts';

/** Tz over the peak period, the factor that keeps m0 at Hs²/16, and the peak enhancement γ. */
const SPECTRA = {
  'pierson-moskowitz': { tzOverTp: (1.25 * Math.PI) ** -0.25, scale: 1, γ: 1 },
  jonswap: { tzOverTp: 0.7775, scale: 0.6558, γ: 3.3 },
} as const;

export type Spectrum = keyof typeof SPECTRA;

const LOWEST_RADPS = 0.08;
/** As wide as the resonance of the lightest damping that a plan may give. */
const STEP = 0.02;

/** Wave frequencies in even ratio, from periods of 79 s to 0.5 s. */
export const FREQUENCIES_RADPS: readonly number[] = Array.from(
  { length: 252 },
  (_, index) => LOWEST_RADPS * Math.exp(STEP * index),
);

/** In m² s, for a sea of Hs 1 m. */
export function spectralDensity(spectrum: Spectrum, tzS: number, ω: number): number {
  const { tzOverTp, scale, γ } = SPECTRA[spectrum];
  const ratio = ω / ((2 * Math.PI * tzOverTp) / tzS);
  const width = ratio <= 1 ? 0.07 : 0.09;
  const peak = γ ** Math.exp(-(((ratio - 1) / width) ** 2) / 2);
  return (scale * (5 / 16) * Math.exp(-1.25 / ratio ** 4) * peak) / (ω * ratio ** 4);
}

const rememberedVariances = memory<Float64Array>(4000);

/** The share of the wave's variance at each of the frequencies, in m², for a sea of Hs 1 m. */
export const waveVariances = (spectrum: Spectrum, tzS: number): Float64Array =>
  rememberedVariances(SPECTRA[spectrum], tzS, () =>
    Float64Array.from(FREQUENCIES_RADPS, (ω) => spectralDensity(spectrum, tzS, ω) * ω * STEP),
  );
