import { isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, override, step, withAssumption, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import {
  forceAlongDeck,
  rollPeriod,
  sectionTwoForces,
  SPRAY_HEIGHT_M,
  type Axis,
  type Carrier,
  type ExposedCargo,
} from '../rules/isc/cargo-forces.ts';
import { motionAccelerations, motionCase, type Exposure, type MotionCase } from '../rules/isc/default-motions.ts';
import { READINGS } from '../rules/readings.ts';
import type { LashingSetting } from './lashing-setting.ts';

export interface DeckForces {
  along: Figure;
  downMax: Figure;
  downMin: Figure;
}

export type LoadCase = { name: string } & Record<Axis, DeckForces>;

const GOOD_FORECAST = override(
  'The tow sails only on a good forecast, as the user declares: at most Beaufort 5 and improving for 48 h (ISC App. 1, 3.2.4).',
);

/** The easier rows of Table 3.1 are earned by a declaration together with a duration that is known to be short. */
export function exposureOf({ tow, weather }: Plan, duration: Figure | Missing): Exposure {
  const isShortMove = weather.weatherRestricted === true && (known(duration)?.value ?? Infinity) < 24;
  if (tow.kind === 'jack-up')
    return `${tow.jackUpFooting === 'mat' ? 'mat' : 'independent-leg'}-${isShortMove ? 'move' : 'ocean'}`;
  if (weather.serviceArea === 'sheltered') return 'sheltered';
  if (!isShortMove) return 'unrestricted';
  return weather.benignArea ? 'benign' : 'restricted';
}

export function motionsOf(plan: Plan, duration: Figure | Missing): MotionCase | Missing {
  const hull = need(plan.tow, 'tow', ['lengthM', 'breadthM', 'blockCoefficient']);
  return isMissing(hull) ? hull : motionCase(exposureOf(plan, duration), hull);
}

/** Section 2 is for barges and structures (App. 1, 1.2), so a ship always takes the default motions too. */
export function methodsOf({ lashing, tow }: LashingSetting): { sectionTwo: boolean; defaultMotions: boolean } {
  return {
    sectionTwo: lashing.method !== 'default-motions',
    defaultMotions: lashing.method !== 'section-2' || tow.kind === 'ship',
  };
}

export function exposedCargo(item: CargoItem, { tow }: LashingSetting): ExposedCargo | Missing {
  const cargo = need(item, `cargo.${item.id}`, ['massT', 'lengthM', 'breadthM', 'heightM', 'cogAboveDeckM']);
  const hull = need(tow, 'tow', ['depthM', 'draughtM']);
  if (isMissing(cargo) || isMissing(hull)) return missingFrom(cargo, hull);
  const sprayHeightM = Math.min(SPRAY_HEIGHT_M, cargo.heightM);
  const sideAreaM2 = cargo.sideAreaM2 ?? cargo.lengthM * cargo.heightM;
  const frontAreaM2 = cargo.frontAreaM2 ?? cargo.breadthM * cargo.heightM;
  return {
    massT: cargo.massT,
    cogAboveWaterlineM: hull.depthM - hull.draughtM + cargo.cogAboveDeckM,
    sideAreaM2,
    frontAreaM2,
    sideSprayAreaM2: Math.min(sideAreaM2, cargo.lengthM * sprayHeightM),
    frontSprayAreaM2: Math.min(frontAreaM2, cargo.breadthM * sprayHeightM),
  };
}

const forceOnDeck = (label: string, M: number, acceleration: Figure): Figure =>
  figure(step(label, 'Fz = M × az', { M, az: acceleration.value }, M * acceleration.value, 'kN'), acceleration);

function defaultMotionCase(
  item: CargoItem,
  cargo: ExposedCargo,
  plan: LashingSetting,
  motions: MotionCase,
): LoadCase | Missing {
  const place = need(item, `cargo.${item.id}`, ['xM', 'yM']);
  const inclinationDeg = plan.lashing.staticInclinationDeg;
  const inclination =
    motions.periodS === null && inclinationDeg === undefined ? missing('lashing.staticInclinationDeg') : undefined;
  if (isMissing(place) || inclination) return missingFrom(place, inclination);
  const isEased = [7, 8, 9, 10, 13, 15].includes(motions.number);
  const forces = (axis: Axis, offsetM: number): DeckForces => {
    const { along, downMax, downMin } = motionAccelerations(
      motions,
      axis,
      { heightM: cargo.cogAboveWaterlineM, offsetM },
      inclinationDeg,
    );
    const alongDeck = forceAlongDeck(axis, along, cargo, plan.weather.serviceArea ?? 'unrestricted');
    return {
      along: withAssumption(alongDeck, READINGS.motionsWithWind, isEased ? GOOD_FORECAST : undefined),
      downMax: forceOnDeck('Greatest force on the deck', cargo.massT, downMax),
      downMin: forceOnDeck('Least force on the deck', cargo.massT, downMin),
    };
  };
  return {
    name: `Default motions, case ${motions.number}`,
    transverse: forces('transverse', place.yM),
    longitudinal: forces('longitudinal', place.xM),
  };
}

export type IscMethod = keyof ReturnType<typeof methodsOf>;

/** The forces on one item by each of ISC's methods, whichever the plan asks for. */
export function loadCases(
  item: CargoItem,
  plan: LashingSetting,
  motions: MotionCase | Missing,
  stiffestGmM: number | undefined,
): Record<IscMethod, LoadCase | Missing> {
  const cargo = exposedCargo(item, plan);
  const carrier = need(plan.tow, 'tow', ['lengthM', 'breadthM']);
  if (isMissing(cargo) || isMissing(carrier) || isMissing(motions)) {
    const sectionTwo = missingFrom(cargo, carrier, motions);
    return { sectionTwo, defaultMotions: missingFrom(sectionTwo, need(item, `cargo.${item.id}`, ['xM', 'yM'])) };
  }
  // A box's GM is an estimate, so it counts only where it quickens the roll.
  const withGm = (gmM: number | undefined): Carrier => ({ lengthM: carrier.lengthM, breadthM: carrier.breadthM, gmM });
  const rolling = maxBy([withGm(carrier.gmM), withGm(stiffestGmM)], (hull) => -rollPeriod(hull).value);
  const forces = sectionTwoForces(plan.weather.serviceArea ?? 'unrestricted', rolling, cargo);
  const { verticalMax: downMax, verticalMin: downMin } = forces;
  const sectionTwo = {
    name: 'Section 2',
    transverse: { along: forces.transverse, downMax, downMin },
    longitudinal: { along: forces.longitudinal, downMax, downMin },
  };
  return { sectionTwo, defaultMotions: defaultMotionCase(item, cargo, plan, motions) };
}
