import { allKnown, ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, override, step, total, type Assumption, type Figure } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import { itemName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import { heightCoefficient, WINDAGE_SHAPES } from '../rules/isc/wind-coefficients.ts';
import { cosDeg, SEA_DENSITY_KG_M3, sinDeg } from '../units.ts';
import { boxKeelLevers, rightingLevers } from './box-levers.ts';
import type { LeverCurve } from './lever-curve.ts';
import { earliestPeakDeg, hollowed } from './table-levers.ts';

/** The tow's righting levers as it is loaded. */
export interface Righting {
  curve: LeverCurve;
  gm: Figure | Missing;
  basis: Assumption;
  /** What the curve was worked from, where Towplan worked or corrected it. */
  loading?: Figure | undefined;
  /** Where the greatest lever may come before the curve's highest point. */
  peakDeg?: number;
}

/** A finer hull has too little of the box's waterplane and reserve of buoyancy. */
export const LEAST_BOX_COEFFICIENT = 0.85;

const OWN_LEVERS = override(
  'The righting levers and GM are the user’s own, for the tow as loaded and corrected for any free surface that is not given beside them. The curve is straight between its points, or a parabola where it is hollow, and nothing beyond its last.',
);
const BOX_LEVERS = estimate(
  'The righting levers are those of a box of the tow’s breadth, depth, draught and trim, watertight to its deck and free to trim as it heels. Raked ends, and any buoyancy of the cargo, are left out.',
);

export function estimatedDisplacement(tow: Plan['tow']): Figure | Missing {
  return ifKnown(
    need(tow, 'tow', ['lengthM', 'breadthM', 'draughtM', 'blockCoefficient']),
    ({ lengthM: L, breadthM: B, draughtM: T, blockCoefficient: δ }) => {
      const ρ = SEA_DENSITY_KG_M3;
      return figure(
        step('Displacement', 'Δ = ρ × δ × L × B × T / 1000', { ρ, δ, L, B, T }, (ρ * δ * L * B * T) / 1000, 't'),
      );
    },
  );
}

export const displacementOf = ({ tow }: Plan): Figure | Missing =>
  tow.displacementT === undefined
    ? estimatedDisplacement(tow)
    : figure(given('Displacement', 'Δ', tow.displacementT, 't'));

const rememberedKeelLevers = memory<LeverCurve>(8);
const rememberedLevers = memory<LeverCurve>(2);

function boxRighting(plan: Plan): Righting | Missing {
  const hull = need(plan.tow, 'tow', ['breadthM', 'depthM', 'draughtM']);
  const loads = need(plan.stability, 'stability', ['hullKgM', 'freeSurfaceTM']);
  const cargo = allKnown(plan.cargo.map((item) => need(item, `cargo.${item.id}`, ['massT', 'cogAboveDeckM', 'yM'])));
  const displacement = displacementOf(plan);
  if (isMissing(hull) || isMissing(loads) || isMissing(cargo) || isMissing(displacement))
    return missingFrom(hull, loads, cargo, displacement);
  const { breadthM: B, depthM: D, draughtM: T } = hull;
  const trimM = Math.abs(plan.outfit.trimM ?? 0);
  if (T + trimM / 2 >= D) return missing('tow.depthM');
  const [Δ, KGh, Mf] = [displacement.value, loads.hullKgM, loads.freeSurfaceTM];
  const Mc = sumOf(cargo, ({ massT }) => massT);
  const Hc = sumOf(cargo, ({ massT, cogAboveDeckM }) => massT * (D + cogAboveDeckM));
  const KG = ((Δ - Mc) * KGh + Hc + Mf) / Δ;
  const kg = step(
    'KG with the cargo and free surface',
    'KG = ((Δ − Mc) × KGh + Hc + Mf) / Δ',
    { Δ, Mc, KGh, Hc, Mf },
    KG,
    'm',
  );
  const gm = step(
    'Metacentric height',
    'GM = T / 2 + B² / (12 × T) − KG',
    { T, B, KG },
    T / 2 + B ** 2 / (12 * T) - KG,
    'm',
  );
  const keelLevers = rememberedKeelLevers(BOX_LEVERS, [B, D, T, trimM].join(), () => boxKeelLevers(hull, trimM));
  // An item's place may have been given for its centre of mass or for its supports, so the worse counts.
  const momentsTM = [0, 1].map((share) =>
    Math.abs(sumOf(cargo, ({ massT, yM, cogOffsetM = 0 }) => massT * (yM + share * cogOffsetM))),
  );
  const offCentreM = Math.max(...momentsTM) / Δ;
  const loading = figure(
    gm,
    displacement,
    kg,
    offCentreM > 0 && given('Centre of mass off the centreline', 'yG', offCentreM, 'm'),
    trimM > 0 && given('Trim', 't', trimM, 'm'),
    BOX_LEVERS,
  );
  return {
    curve: rememberedLevers(keelLevers, `${KG} ${offCentreM}`, () => rightingLevers(keelLevers, KG, offCentreM)),
    gm: loading,
    loading,
    basis: BOX_LEVERS,
  };
}

/** Half the last place of a table in centimetres. */
const TABLE_ROUNDING_M = 0.005;

/** A GM of another loading must not pass for this one, so the table's first rise caps it. */
function tableGm(GMg: number, [upright, first]: LeverCurve, rise: Figure | undefined): Figure {
  const θ = first?.heelDeg ?? NaN;
  const GZ = (first?.leverM ?? NaN) - (upright?.leverM ?? NaN) * cosDeg(θ) + TABLE_ROUNDING_M;
  const slope = step(
    'Greatest GM that the table’s first rise allows',
    'GMt = GZ / sin(θ)',
    { GZ, θ },
    GZ / sinDeg(θ),
    'm',
  );
  const values = { GMg, GMt: slope.result, GG: rise?.value ?? 0 };
  const equation = `GM = min(GMg, GMt)${rise ? ' − GG' : ''}`;
  return figure(
    step('Metacentric height', equation, values, Math.min(GMg, values.GMt) - values.GG, 'm'),
    given('Metacentric height, as given', 'GMg', GMg, 'm'),
    slope,
    rise,
    OWN_LEVERS,
  );
}

function tableRighting(plan: Plan, table: LeverCurve): Righting | Missing {
  const { freeSurfaceTM: Mf } = plan.stability;
  const rise = Mf
    ? ifKnown(displacementOf(plan), (Δ) =>
        figure(step('Rise of G by free surface', 'GG = Mf / Δ', { Mf, Δ: Δ.value }, Mf / Δ.value, 'm'), Δ),
      )
    : undefined;
  if (isMissing(rise)) return rise;
  const corrected = rightingLevers(table, rise?.value ?? 0, 0);
  return {
    curve: hollowed(corrected),
    loading: rise,
    peakDeg: earliestPeakDeg(corrected),
    gm: ifKnown(need(plan.tow, 'tow', ['gmM']), ({ gmM }) => tableGm(gmM, table, rise)),
    basis: OWN_LEVERS,
  };
}

export function rightingOf(plan: Plan): Righting | Missing {
  const { source, gzTable } = plan.stability;
  if (source === 'box') return boxRighting(plan);
  return source && gzTable ? tableRighting(plan, gzTable) : missing(source ? 'stability.gzTable' : 'stability.source');
}

interface Sail {
  name: string;
  sideAreaM2: number;
  frontAreaM2: number;
  centreHeightM: number;
  shape: keyof typeof WINDAGE_SHAPES;
}

function sailsOf({ tow, cargo }: Plan, freeboardM: number): Sail[] | Missing {
  const own = tow.windage.map((part, index) =>
    ifKnown(need(part, `tow.windage.${part.id}`, ['areaM2', 'sideAreaM2', 'centreHeightM', 'shape']), (known) => ({
      ...known,
      name: itemName(part, 'Windage part', index),
      frontAreaM2: known.areaM2,
    })),
  );
  const carried = cargo.map((item, index) =>
    ifKnown(
      need(item, `cargo.${item.id}`, ['lengthM', 'breadthM', 'heightM', 'shape']),
      ({ lengthM, breadthM, heightM, shape }) => ({
        name: itemName(item, 'Cargo item', index),
        sideAreaM2: item.sideAreaM2 ?? lengthM * heightM,
        frontAreaM2: item.frontAreaM2 ?? breadthM * heightM,
        centreHeightM: freeboardM + heightM / 2,
        shape,
      }),
    ),
  );
  return allKnown<Sail>([...(own.length > 0 ? own : [missing('tow.windage')]), ...carried]);
}

/** Σ A Z about half the draught, from abeam. ISC's has Ch and Cs too, and takes each part's greater area. */
export function windMoment(plan: Plan, byIsc: boolean): Figure | Missing {
  const hull = need(plan.tow, 'tow', ['depthM', 'draughtM']);
  if (isMissing(hull)) return hull;
  return ifKnown(sailsOf(plan, hull.depthM - hull.draughtM), (sails) => {
    const terms = sails.map(({ name, sideAreaM2, frontAreaM2, centreHeightM, shape }, index) => {
      const [A, Z] = [byIsc ? Math.max(sideAreaM2, frontAreaM2) : sideAreaM2, centreHeightM + hull.draughtM / 2];
      const [Ch, Cs] = [heightCoefficient(centreHeightM), WINDAGE_SHAPES[shape].coefficient];
      const symbol = `S${index + 1}`;
      return figure(
        byIsc
          ? step(name, `${symbol} = Ch × Cs × A × Z`, { Ch, Cs, A, Z }, Ch * Cs * A * Z, 'm³')
          : step(name, `${symbol} = A × Z`, { A, Z }, A * Z, 'm³'),
      );
    });
    return total('Moment of the windage', 'Sw', 'm³', terms);
  });
}
