import { explainedLater, figure, given, method, override, step, unverified, type Figure } from '../checks/working.ts';
import { clamp, interpolate, sumOf } from '../numeric.ts';
import type { CurvePoint } from '../plan/field-types.ts';
import type { Hull } from '../rules/isc/resistance.ts';
import { KN_PER_TONNE } from '../units.ts';

/** A real tug, or one that might be chartered. */
export interface TugModel {
  bollardPullKN: number;
  lengthM: number;
  hull: Hull | undefined;
  ownEfficiency?: { percent: number; upToWaveHeightM: number } | undefined;
  /** Every tug, where there are several, and their pull along the course. Another `bollardPullKN` scales them alike. */
  team?: { pullKN: number; tugs: readonly (TugModel & { name: string })[] };
}

/** The efficiency formula credits no length beyond this. */
export const FULL_EFFICIENCY_LENGTH_M = 45;

const EFFICIENCY_FORMULA = unverified(
  'The tug efficiency formula is attributed to DNV-ST-N001 and has not been checked against it. It holds length to 45 m, pull to 20–100 t and Hs to 1–5 m.',
);
const OWN_EFFICIENCY = override('The tug’s efficiency is the user’s own figure, for seas up to the design sea.');

export const STRAIGHT_PULL_LINE = method(
  'Towline pull falls in a straight line from the bollard pull to nothing at the free-running speed.',
);
export const OWN_PULL_CURVE = override(
  'Towline pull is read from the tug’s own curve, and is nothing beyond its last point.',
);

function efficiencyByFormula({ lengthM, bollardPullKN }: TugModel, Hs: number): Figure {
  const [LOA, BPt] = [Math.min(lengthM, FULL_EFFICIENCY_LENGTH_M), clamp(bollardPullKN / KN_PER_TONNE, 20, 100)];
  const percent = 80 - (18 - 0.0417 * LOA * Math.sqrt(BPt - 20)) * (Hs - 1);
  const equation = 'η = 80 − (18 − 0.0417 × LOA × √(BPt − 20)) × (Hs − 1)';
  return explainedLater(percent, () =>
    figure(step('Tug efficiency', equation, { LOA, BPt, Hs }, percent, '%'), EFFICIENCY_FORMULA),
  );
}

/** Two small tugs are no more efficient than one of them, so the formula is never given their summed pull. */
function teamEfficiency({ pullKN, tugs }: NonNullable<TugModel['team']>, bollardPullKN: number, Hs: number): Figure {
  const each = tugs.map((tug) => {
    // A tug's own figure can only lower the formula's here: the team's own figure serves up to the design sea.
    const ownEfficiency = tug.ownEfficiency && { ...tug.ownEfficiency, upToWaveHeightM: 0 };
    const scaled = { ...tug, ownEfficiency, bollardPullKN: (tug.bollardPullKN * bollardPullKN) / pullKN };
    return { weightKN: tug.bollardPullKN, efficiency: tugEfficiency(scaled, Hs) };
  });
  const percent = sumOf(each, (one) => one.weightKN * one.efficiency.value) / sumOf(each, (one) => one.weightKN);
  return figure(
    given('The tugs’ efficiencies, weighted by their pulls', 'η', percent, '%'),
    ...each.map(({ efficiency }) => efficiency),
  );
}

/** The per cent of its bollard pull that the tug keeps in a sea. */
export function tugEfficiency(tug: TugModel, waveHeightM: number): Figure {
  const Hs = clamp(waveHeightM, 1, 5);
  const rated = tug.team ? teamEfficiency(tug.team, tug.bollardPullKN, Hs) : efficiencyByFormula(tug, Hs);
  const own = tug.ownEfficiency;
  return own && (Hs <= own.upToWaveHeightM || own.percent < rated.value)
    ? figure(given('Tug efficiency, as given', 'η', own.percent, '%'), OWN_EFFICIENCY)
    : rated;
}

/** Calm-water pull on the towline against speed, net of the tug's own resistance. */
export interface PullLine {
  pullKN: (speedKnots: number) => number;
  topSpeedKnots: number;
  isOwnCurve: boolean;
}

export function pullLine(
  bollardPullKN: number,
  freeSpeedKnots: number | undefined,
  curve: CurvePoint[] | undefined,
): PullLine | undefined {
  const underWay = curve ?? (freeSpeedKnots === undefined ? undefined : [{ speedKnots: freeSpeedKnots, forceKN: 0 }]);
  if (!underWay) return undefined;
  const points = [{ speedKnots: 0, forceKN: bollardPullKN }, ...underWay].map(
    ({ speedKnots, forceKN }) => [speedKnots, Math.min(forceKN, bollardPullKN)] as const,
  );
  return {
    pullKN: (speedKnots) => interpolate(points, speedKnots) ?? 0,
    topSpeedKnots: points.at(-1)?.[0] ?? 0,
    isOwnCurve: curve !== undefined,
  };
}
