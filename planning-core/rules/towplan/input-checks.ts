import { awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { missing } from '../../checks/missing.ts';
import { flatMapped } from '../../lists.ts';
import type { CargoItem } from '../../plan/cargo-schema.ts';
import { fieldName } from '../../plan/fields.ts';
import type { FieldPath, Plan } from '../../plan/plan-schema.ts';
import { isRecordPath } from '../../plan/records.ts';
import { sumOf } from '../../numeric.ts';
import { SEA_DENSITY_KG_M3 } from '../../units.ts';
import { liesOutsideBki } from '../rule-sets.ts';

/** Allows for rounded dimensions, and for a tug's draught being taken at its skeg. */
const LEEWAY = 0.7;
/** A quarter above the greatest figure of BKI 2.B.1.3. */
const MOST_PULL_KN_PER_KW = 1.25 * 0.245;
/** A solid bar of 2,160 MPa steel, the highest grade of rope wire. */
const MOST_KN_PER_DIAMETER_SQUARED = (Math.PI / 4) * 2.16;

/** An input, and what is wrong with it or may be. */
export interface Doubt {
  path: FieldPath;
  fault: string;
}

/** The field at fault, whether it is, and what is wrong with it. A blank input contradicts nothing. */
type Contradiction = [FieldPath, boolean, string];

const exceeds = (a: number | undefined, b: number | undefined): boolean => a !== undefined && b !== undefined && a > b;
const product = (...factors: (number | undefined)[]): number | undefined =>
  factors.reduce(
    (running, factor) => (running === undefined || factor === undefined ? undefined : running * factor),
    1,
  );

function cargoContradictions(item: CargoItem, { tow }: Plan): Contradiction[] {
  const path = `cargo.${item.id}` as const;
  const { breadthM, heightM, supportBreadthM, cogOffsetM = 0 } = item;
  const reachM = Math.hypot(Math.max(breadthM ?? Infinity, supportBreadthM ?? 0), heightM ?? Infinity);
  return [
    [`${path}.cogAboveDeckM`, exceeds(item.cogAboveDeckM, heightM), 'is above the top of the item'],
    [`${path}.cogOffsetM`, exceeds(2 * Math.abs(cogOffsetM), supportBreadthM), 'lies outside the supports'],
    [`${path}.supportBreadthM`, exceeds(supportBreadthM, tow.breadthM), 'is wider than the tow'],
    [`${path}.yM`, exceeds(product(2, Math.abs(item.yM ?? 0)), tow.breadthM), 'lies outside the tow'],
    [`${path}.xM`, exceeds(Math.abs(item.xM ?? 0), tow.lengthOverallM ?? tow.lengthM), 'lies outside the tow'],
    ...item.lashings.map((set): Contradiction => [
      `${path}.lashings.${set.id}.tippingLeverM`,
      exceeds(set.tippingLeverM, reachM),
      'is longer than the item’s diagonal',
    ]),
  ];
}

/** No hull of a given volume has less midship section than δ B d, or less wetted area than δ L B. */
function hullContradictions(owner: 'tow' | 'tug', hull: Plan['tow' | 'tug']): Contradiction[] {
  const { lengthM, breadthM, draughtM, blockCoefficient } = hull;
  const fault = 'is too small for the dimensions';
  return [
    [`${owner}.wettedAreaM2`, exceeds(product(LEEWAY, blockCoefficient, lengthM, breadthM), hull.wettedAreaM2), fault],
    [
      `${owner}.midshipAreaM2`,
      exceeds(product(LEEWAY, blockCoefficient, breadthM, draughtM), hull.midshipAreaM2),
      fault,
    ],
  ];
}

function ropeContradiction(key: 'mainTowline' | 'pennant', { gear }: Plan): Contradiction {
  const { mblKN, diameterMm } = gear[key];
  const isFitted = key === 'mainTowline' || gear.pennant.kind !== 'none';
  return [
    `gear.${key}.mblKN`,
    isFitted && exceeds(mblKN, product(MOST_KN_PER_DIAMETER_SQUARED, diameterMm, diameterMm)),
    'is more than any rope of that diameter holds, as if kN were typed as tonnes',
  ];
}

export function contradictions(plan: Plan): Doubt[] {
  const { tow, tug, gear } = plan;
  const boxDisplacementT = product(tow.lengthM, tow.breadthM, tow.draughtM, SEA_DENSITY_KG_M3 / 1000);
  const cargoT = sumOf(plan.cargo, (item) => item.massT ?? 0);
  const hasSolidBow = tow.kind === 'ship' || tow.kind === 'barge';
  const freeboardM = tow.depthM === undefined || tow.draughtM === undefined ? undefined : tow.depthM - tow.draughtM;
  const windageM2 = tow.windage.length > 0 ? sumOf(tow.windage, (part) => part.areaM2 ?? Infinity) : undefined;
  const all: Contradiction[] = [
    ['tow.depthM', exceeds(tow.draughtM, product(tow.depthM, 0.999)), 'leaves no freeboard at this draught'],
    ['tow.draughtM', exceeds(tow.draughtM, tow.depthM), 'is above the depth'],
    ropeContradiction('mainTowline', plan),
    ropeContradiction('pennant', plan),
    ['tow.displacementT', exceeds(cargoT, tow.displacementT), 'is less than the cargo’s mass'],
    ['tow.gmM', liesOutsideBki(plan) && exceeds(0.3, tow.gmM), 'is under the 0.3 m of ISC 3.2.1(1)'],
    [
      'tow.windage',
      hasSolidBow && exceeds(product(0.5, tow.breadthM, freeboardM), windageM2),
      'is under half of breadth × freeboard',
    ],
    ['fuel.departureT', exceeds(plan.fuel.departureT, plan.fuel.capacityT), 'is more than the tanks hold'],
    ...hullContradictions('tow', tow),
    ...hullContradictions('tug', tug),
    [
      'tug.bollardPullKN',
      exceeds(tug.bollardPullKN, product(tug.powerKW, MOST_PULL_KN_PER_KW)),
      'is far more than the engine power can give, as if kN were typed as tonnes',
    ],
    ['tow.lengthOverallM', exceeds(tow.lengthM, tow.lengthOverallM), 'is less than the waterline length'],
    ['tow.draughtM', exceeds(cargoT, boxDisplacementT), 'is too small to float the cargo'],
    [
      'tow.displacementT',
      exceeds(tow.displacementT, product(boxDisplacementT, 1.05)),
      'is more than the dimensions can displace',
    ],
    ['tug.breadthM', exceeds(tug.breadthM, tug.lengthM), 'is more than the length'],
    ['gear.shackles.testLoadKN', exceeds(gear.shackles.testLoadKN, gear.shackles.mblKN), 'is above the breaking load'],
    [
      'gear.deltaPlate.testLoadKN',
      gear.bridle.kind !== 'none' && exceeds(gear.deltaPlate.testLoadKN, gear.deltaPlate.mblKN),
      'is above the breaking load',
    ],
    ...flatMapped(plan.cargo, (item) => cargoContradictions(item, plan)),
  ];
  return all.filter(([, found]) => found).map(([path, , fault]) => ({ path, fault }));
}

function consistent(plan: Plan): Finding {
  const found = contradictions(plan);
  const subject: Subject = {
    id: 'plan.inputs.consistent',
    title: 'Inputs agree with each other',
    clause: 'Towplan',
    field: found[0]?.path ?? 'title',
    weight: 'always-binding',
  };
  return condition(
    subject,
    found.length === 0,
    found.map(({ path, fault }) => `${fieldName(plan, path)} ${fault}.`).join(' '),
  );
}

function readable(plan: Plan): Finding {
  const paths = Object.keys(plan.unreadEntries).filter((path) => !isRecordPath(path)) as FieldPath[];
  const subject: Subject = {
    id: 'plan.inputs.readable',
    title: 'Every entry can be read',
    clause: 'Towplan',
    field: paths[0] ?? 'title',
    weight: 'always-binding',
  };
  return paths.length > 0 ? awaiting(subject, missing(...paths)) : condition(subject, true, '');
}

function stated(subject: Subject, wanted: [FieldPath, unknown][]): Finding {
  const blank = wanted.filter(([, value]) => value === undefined).map(([path]) => path);
  return blank.length > 0 ? awaiting(subject, missing(...blank)) : condition(subject, true, '');
}

/** Towplan's own guards against a verdict that rests on a slip. */
export function inputChecks(plan: Plan): Finding[] {
  const { tow, tug, route, narrative } = plan;
  const contents = stated(
    {
      id: 'plan.contents',
      weight: 'advice',
      title: 'Towing plan is written in full',
      clause: 'ISC 1.6.1',
      field: 'narrative.seaAreas',
    },
    [
      ['tow.name', tow.name],
      ['tug.name', tug.name],
      ['route.departureUtc', route.departureUtc],
      ['narrative.seaAreas', narrative.seaAreas],
      ['narrative.tidesAndCurrents', narrative.tidesAndCurrents],
      ['narrative.refuelling', narrative.refuelling],
      ['narrative.formation', narrative.formation],
      ['narrative.heavyWeather', narrative.heavyWeather],
    ],
  );
  const allowances = stated(
    {
      id: 'plan.tow.allowances',
      weight: 'always-binding',
      title: 'Dead ship’s fouling and propeller allowed for',
      clause: 'Towplan',
      field: 'tow.foulingPercent',
    },
    [
      ['tow.foulingPercent', tow.foulingPercent],
      ['tow.propellerDiscAreaM2', tow.propellerDiscAreaM2],
    ],
  );
  return [readable(plan), consistent(plan), contents, ...(tow.kind === 'ship' ? [allowances] : [])];
}
