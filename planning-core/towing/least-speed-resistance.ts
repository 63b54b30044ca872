import { figure, step, withAssumption, type Figure } from '../checks/working.ts';
import { FORMATION_READINGS } from '../rules/formation-readings.ts';
import { allowingForSternFirst } from '../rules/isc/bollard-pull.ts';
import { leastSpeed } from '../rules/isc/least-speed.ts';
import {
  hullResistance,
  speedInMps,
  towageResistance,
  type HullResistance,
  type TowageResistance,
} from '../rules/isc/resistance.ts';
import { summed } from './summed.ts';
import { resistanceWithAllowances, waterForce } from './tow-resistance.ts';
import type { TowedBody } from './towed-body.ts';
import type { TugModel } from './tug-performance.ts';

export interface LeastSpeedResistance extends TowageResistance {
  speedKnots: number;
  tow: HullResistance;
  tug: HullResistance | undefined;
  requiredPull: Figure;
  towCount: number;
}

type Tugs = Pick<TugModel, 'hull' | 'team'>;

function tugResistance({ hull, team }: Tugs, speed: Figure): HullResistance | undefined {
  if (!team) return hull && hullResistance(hull, speed, 'Tug');
  const each = team.tugs.flatMap((tug) =>
    tug.hull ? { name: tug.name, ...hullResistance(tug.hull, speed, 'Tug') } : [],
  );
  return {
    friction: summed('Tug’s friction', 'Rft', each, ({ friction }) => friction),
    residual: summed('Tug’s residual resistance', 'RBt', each, ({ residual }) => residual),
  };
}

/** ISC App. 2 at the speed of 4.1.5. The user's own resistance counts here only where it is the greater. */
function singleResistance(body: TowedBody, tugs: Tugs): LeastSpeedResistance {
  const least = leastSpeed(body.kind);
  const speed = speedInMps(least);
  const tow = resistanceWithAllowances(body, speed);
  const tug = tugResistance(tugs, speed);
  const branches = towageResistance(tow, tug, body.windage.shapedArea);
  let governing = branches.governing;
  if (body.resistanceCurve ?? body.dragCoefficient) {
    const own = waterForce(body, speed);
    const values = { R: governing.value, Fc: own.value, Rt: (tug?.friction.value ?? 0) + (tug?.residual.value ?? 0) };
    const greaterKN = Math.max(values.R, values.Fc + values.Rt);
    governing = figure(
      step('Or the tow’s own resistance and the tug’s', 'Ro = max(R, Fc + Rt)', values, greaterKN, 'kN'),
      governing,
      own,
    );
  }
  return {
    ...branches,
    speedKnots: least.value,
    tow,
    tug,
    requiredPull: allowingForSternFirst(governing, body.sternFirst),
    towCount: 1,
  };
}

/** Several tows ask the sum of what each would ask alone (ISC App. 5, 2.7), so the tug's resistance counts in each. */
export function leastSpeedResistance(body: TowedBody, tugs: Tugs): LeastSpeedResistance {
  if (!body.tows) return singleResistance(body, tugs);
  const each = body.tows.map((tow) => ({ name: tow.name, ...singleResistance({ ...tow, kind: body.kind }, tugs) }));
  const sum = (label: string, symbol: string, forceOf: (one: LeastSpeedResistance) => Figure): Figure =>
    summed(label, symbol, each, forceOf);
  const requiredPull = sum('Pull required', 'BPreq', (one) => one.requiredPull);
  return {
    speedKnots: leastSpeed(body.kind).value,
    tow: {
      friction: sum('Friction', 'Rf', ({ tow }) => tow.friction),
      residual: sum('Residual resistance', 'RB', ({ tow }) => tow.residual),
    },
    tug: each[0]?.tug,
    air: sum('Air resistance', 'Ra', ({ air }) => air),
    total: sum('Resistance in calm air', 'RT', ({ total }) => total),
    withWind: sum('Resistance with wind', 'RW', ({ withWind }) => withWind),
    governing: sum('The greater branch', 'R', ({ governing }) => governing),
    requiredPull: withAssumption(requiredPull, FORMATION_READINGS.summedPull),
    towCount: each.length,
  };
}
