import { isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, method, override, step, type Figure } from '../checks/working.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { naturalMotions, type NaturalMotions } from '../rules/bki/cargo-forces.ts';
import { FASTENING_READINGS } from '../rules/fastening-readings.ts';
import { displacementOf, rightingOf } from '../stability/loading.ts';
import { hullFormOf } from '../towing/towed-body.ts';
import { GRAVITY_MPS2 as g, SEA_DENSITY_KG_M3 } from '../units.ts';

const PITCH_PERIOD = estimate(
  'The pitch period is that of a rectangular waterplane, with a radius of gyration of a quarter of the length, and an added mass equal to the displacement as in BKI’s heave period.',
);
const OWN_PITCH_PERIOD = override('The pitch period is the user’s own figure.');
const WATERPLANE = estimate('The waterplane is taken as length × breadth, which gives the quickest heave.');

/** BKI's Tψ = 2π √(θL / (γ IL)), with θL = 2 ρ V (L/4)² and IL = L³B/12. */
function estimatedPitchPeriod(V: number, L: number, B: number): Figure {
  const periodS = 2 * Math.PI * Math.sqrt((1.5 * V) / (L * B * g));
  const period = step('Pitch period', 'Tψ = 2 × π × √(1.5 × V / (L × B × g))', { V, L, B, g }, periodS, 's');
  return figure(period, PITCH_PERIOD, FASTENING_READINGS.waterplane);
}

const LONGEST_PITCH = method(
  'A longer pitch period eases the forces. It counts up to the 10 s of ISC App. 1, 2.2, or up to twice the estimate if that is more.',
);

function typedPitchPeriod(Tg: number, estimated: Figure): Figure {
  const Te = estimated.value;
  const longestS = Math.max(10, 2 * Te);
  return Tg <= longestS
    ? figure(given('Pitch period', 'Tψ', Tg, 's'), OWN_PITCH_PERIOD)
    : figure(step('Pitch period', 'Tψ = min(Tg, max(10, 2 × Te))', { Tg, Te }, longestS, 's'), LONGEST_PITCH);
}

/** Too small an area would slow the heave, and no hull that widens upward has less than V / T. */
const typedWaterplane = (Ag: number, V: number, T: number): Figure =>
  figure(step('Waterplane area', 'Aw = max(Ag, V / T)', { Ag, V, T }, Math.max(Ag, V / T), 'm²'));

/** The greater GM gives the quicker roll. */
export function stiffestGm(plan: Plan): Figure | Missing {
  const box = plan.stability.source === 'box' ? known(known(rightingOf(plan))?.gm) : undefined;
  const { gmM } = plan.tow;
  if (box && box.value > (gmM ?? 0)) return box;
  return gmM === undefined ? missing('tow.gmM') : figure(given('Metacentric height', 'GM', gmM, 'm'));
}

/** The tow's motions by BKI's approximation. */
export function approximateMotions(plan: Plan): NaturalMotions | Missing {
  const tow = need(plan.tow, 'tow', ['kind', 'lengthM', 'breadthM', 'draughtM']);
  const gm = stiffestGm(plan);
  const displacement = displacementOf(plan);
  if (isMissing(tow) || isMissing(gm) || isMissing(displacement)) return missingFrom(tow, gm, displacement);
  const { lengthM: L, breadthM: B } = tow;
  const { pitchPeriodS, waterplaneAreaM2, waveSlopeDeg } = plan.lashing;
  const [Δ, ρ] = [displacement.value, SEA_DENSITY_KG_M3];
  const volume = figure(step('Displaced volume', 'V = 1000 × Δ / ρ', { Δ, ρ }, (1000 * Δ) / ρ, 'm³'), displacement);
  const pitchPeriod = estimatedPitchPeriod(volume.value, L, B);
  return naturalMotions({
    lengthM: L,
    breadthM: B,
    kind: tow.kind === 'ship' || hullFormOf(tow) === 'ship' ? 'ship' : 'pontoon',
    gm,
    waveSlopeDeg,
    volume,
    pitchPeriod: pitchPeriodS === undefined ? pitchPeriod : typedPitchPeriod(pitchPeriodS, pitchPeriod),
    waterplaneArea:
      waterplaneAreaM2 === undefined
        ? figure(step('Waterplane area', 'Aw = L × B', { L, B }, L * B, 'm²'), WATERPLANE)
        : typedWaterplane(waterplaneAreaM2, volume.value, tow.draughtM),
  });
}
