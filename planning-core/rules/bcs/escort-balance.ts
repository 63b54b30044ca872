import { method } from '../../checks/working.ts';
import { findZero, interpolate, maxBy } from '../../numeric.ts';
import type { HullForce } from '../../plan/tug-escort-schema.ts';
import { cosDeg, MPS_PER_KNOT, SEA_DENSITY_KG_M3, sinDeg } from '../../units.ts';

export const BALANCE_METHOD = method(
  'Preliminary. Hull, thruster and towline forces balance in the horizontal plane (BCS I.1), from the user’s coefficients, with one steerable thrust of equal strength in every direction. Heel, waves, the escorted ship’s wake and the limits of stability and gear are left out. No rating rests on it.',
);

/** Places are measured along the centreline from the end that leads. */
export interface EscortModel {
  hullForces: HullForce[];
  referenceAreaM2: number;
  thrustKN: number;
  towingPointM: number;
  thrustersM: number;
}

export interface SteadyState {
  /** From dead astern of the escorted ship. */
  towlineDeg: number;
  driftDeg: number;
  towlineKN: number;
  steeringKN: number;
  brakingKN: number;
  /** On the tug, in the ship's axes: ahead, and away from the ship's track. */
  thrustAheadKN: number;
  thrustOutKN: number;
}

export interface Envelope {
  speedKnots: number;
  /** The greatest pull at each towline angle that can be held. */
  states: SteadyState[];
}

const TOWLINE_ANGLES_DEG = Array.from({ length: 19 }, (_, index) => 5 * index);
const DRIFT_STEP_DEG = 0.5;
const ROUNDING_KN = 1e-9;

function hullForceAt({ hullForces }: EscortModel): (driftDeg: number) => HullForce {
  const [lift, drag, centreM] = (['lift', 'drag', 'centreM'] as const).map((key) =>
    hullForces.map((row) => [row.driftDeg, row[key]] as const),
  );
  const at = (points: typeof lift, driftDeg: number): number => interpolate(points ?? [], driftDeg) ?? NaN;
  return (β) => ({ driftDeg: β, lift: at(lift, β), drag: at(drag, β), centreM: at(centreM, β) });
}

/** Moments about the thrusters fix the towline's pull across the tug, and the thrust makes up the rest. */
function steadyState(model: EscortModel, pressureKN: number, hull: HullForce, towlineDeg: number): SteadyState {
  const { driftDeg } = hull;
  const [liftKN, dragKN] = [pressureKN * hull.lift, pressureKN * hull.drag];
  const acrossKN = liftKN * cosDeg(driftDeg) + dragKN * sinDeg(driftDeg);
  const share = (model.thrustersM - hull.centreM) / (model.thrustersM - model.towingPointM);
  // In line astern nothing acts across the tug, and all her thrust can brake.
  const isInLine = towlineDeg + driftDeg === 0 && acrossKN === 0;
  const towlineKN = isInLine ? dragKN + model.thrustKN : (acrossKN * share) / sinDeg(towlineDeg + driftDeg);
  const [steeringKN, brakingKN] = [towlineKN * sinDeg(towlineDeg), towlineKN * cosDeg(towlineDeg)];
  const thrust = { thrustAheadKN: dragKN - brakingKN, thrustOutKN: steeringKN - liftKN };
  return { towlineDeg, driftDeg, towlineKN, steeringKN, brakingKN, ...thrust };
}

export function escortEnvelopes(model: EscortModel, speedsKnots: readonly number[]): Envelope[] {
  const hullAt = hullForceAt(model);
  const [firstDeg = 0, lastDeg = 0] = [model.hullForces[0]?.driftDeg, model.hullForces.at(-1)?.driftDeg];
  const steps = Math.ceil((lastDeg - firstDeg) / DRIFT_STEP_DEG);
  const hulls = Array.from({ length: steps + 1 }, (_, index) =>
    hullAt(Math.min(lastDeg, firstDeg + index * DRIFT_STEP_DEG)),
  );
  const spareKN = ({ thrustAheadKN, thrustOutKN }: SteadyState): number =>
    model.thrustKN - Math.sqrt(thrustAheadKN ** 2 + thrustOutKN ** 2);

  function strongest(pressureKN: number, towlineDeg: number): SteadyState[] {
    const stateOf = (hull: HullForce): SteadyState => steadyState(model, pressureKN, hull, towlineDeg);
    const states = hulls.map(stateOf);
    const candidates = states.flatMap((state, index) => {
      const next = states[index + 1];
      const held = spareKN(state) >= -ROUNDING_KN ? [state] : [];
      if (!next || !(spareKN(state) * spareKN(next) < 0)) return held;
      // The thrust runs out between these two drift angles.
      const sign = Math.sign(spareKN(state));
      const driftDeg = findZero((β) => sign * spareKN(stateOf(hullAt(β))), state.driftDeg, next.driftDeg);
      return [...held, stateOf(hullAt(driftDeg))];
    });
    const best = maxBy(candidates, ({ towlineKN }) => towlineKN);
    return best && best.towlineKN > 0 ? [best] : [];
  }

  return speedsKnots.map((speedKnots) => {
    const pressureKN = (SEA_DENSITY_KG_M3 * (speedKnots * MPS_PER_KNOT) ** 2 * model.referenceAreaM2) / 2000;
    return { speedKnots, states: TOWLINE_ANGLES_DEG.flatMap((towlineDeg) => strongest(pressureKN, towlineDeg)) };
  });
}
