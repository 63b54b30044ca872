import { allKnown, ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, method, step, type Figure } from '../checks/working.ts';
import type { Gear } from '../plan/gear-schema.ts';
import type { FieldPath } from '../plan/plan-schema.ts';
import { GRAVITY_MPS2 } from '../units.ts';
import type { Segment } from './catenary.ts';
import { hasBridle, hasPennant } from './rig.ts';

export interface LinePart extends Segment {
  name: string;
  weight: Figure;
  /** Undefined for a part taken not to stretch. */
  stiffness: Figure | undefined;
  /** Typed figures that are far from what a wire of this strength has. */
  doubtful: FieldPath[];
}

/** From the tug to the tow. The first part is the main towline, at the length carried. */
export type Line = LinePart[];

/** Six-strand wire with a steel core, for each mm² of its diameter squared. */
const WIRE = { kgPerM: 0.00399, mblKN: 0.633, stiffnessKN: 40.4 };
const STEEL_IN_SEA = 0.87;
const DOUBTFUL_RATIO = 2;

const WIRE_ESTIMATE = estimate(
  `Where a wire’s figures are blank it is taken as six-strand with a steel core: for a diameter of d mm, ${WIRE.kgPerM} d² kg/m, a breaking load of ${WIRE.mblKN} d² kN and an axial stiffness of ${WIRE.stiffnessKN} d² kN. Figures from its certificate replace these.`,
);
const RIGID_BRIDLE = estimate('With no axial stiffness given, the bridle is taken not to stretch.');
const ONE_BRIDLE = method(
  'The bridle’s two legs hang side by side as one part, with the delta plate’s mass spread along them. Shackles and chafing chain are left out.',
);

const ROPES = {
  mainTowline: { name: 'Main towline', mark: '1' },
  pennant: { name: 'Pennant', mark: '2' },
} as const;

type RopeKey = keyof typeof ROPES;
type Rope = Gear[RopeKey];
type Properties = Pick<LinePart, 'weight' | 'stiffness' | 'doubtful'>;

export const isFibre = (gear: Gear, key: RopeKey): boolean =>
  key === 'pennant' ? gear.pennant.kind === 'fibre' : (gear.mainTowline.material ?? 'wire') !== 'wire';

function weightInWater(name: string, mark: string, mass: Figure, share: number): Figure {
  const formula = `w${mark} = ${share === 1 ? '' : `${share} × `}m${mark} × g / 1000`;
  const values = { [`m${mark}`]: mass.value, g: GRAVITY_MPS2 };
  const weightKNPerM = (share * mass.value * GRAVITY_MPS2) / 1000;
  return figure(step(`${name}: weight in water`, formula, values, weightKNPerM, 'kN/m'), mass);
}

function wireDiameter({ diameterMm, mblKN }: Rope, key: RopeKey): Figure | Missing {
  const [label, d] = [`${ROPES[key].name}: diameter`, `d${ROPES[key].mark}`];
  if (diameterMm !== undefined) return figure(given(label, d, diameterMm, 'mm'));
  if (!mblKN) return missing(`gear.${key}.diameterMm`);
  return figure(step(label, `${d} = √(MBL / ${WIRE.mblKN})`, { MBL: mblKN }, Math.sqrt(mblKN / WIRE.mblKN), 'mm'));
}

/** A slip in one of these would lighten or soften the line, and flatter both checks. */
function doubtfulFigures({ mblKN, diameterMm, massKgPerM, axialStiffnessKN }: Rope, key: RopeKey): FieldPath[] {
  if (!mblKN) return [];
  const squaresMm2 = [
    ['diameterMm', diameterMm && diameterMm ** 2],
    ['massKgPerM', massKgPerM && massKgPerM / WIRE.kgPerM],
    ['axialStiffnessKN', axialStiffnessKN && axialStiffnessKN / WIRE.stiffnessKN],
  ] as const;
  return squaresMm2
    .filter(([, mm2]) => mm2 && Math.abs(Math.log((mm2 * WIRE.mblKN) / mblKN)) > Math.log(DOUBTFUL_RATIO))
    .map(([field]) => `gear.${key}.${field}` as const);
}

function wireProperties(rope: Rope, key: RopeKey): Properties | Missing {
  const { name, mark } = ROPES[key];
  const diameter = wireDiameter(rope, key);
  function property(
    what: string,
    symbol: string,
    typed: number | undefined,
    perMm2: number,
    unit: string,
  ): Figure | Missing {
    const label = `${name}: ${what}`;
    if (typed !== undefined) return figure(given(label, `${symbol}${mark}`, typed, unit));
    return ifKnown(diameter, (d) => {
      const formula = `${symbol}${mark} = ${perMm2} × d${mark}²`;
      return figure(step(label, formula, { [`d${mark}`]: d.value }, perMm2 * d.value ** 2, unit), d, WIRE_ESTIMATE);
    });
  }
  const mass = property('mass', 'm', rope.massKgPerM, WIRE.kgPerM, 'kg/m');
  const stiffness = property('axial stiffness', 'EA', rope.axialStiffnessKN, WIRE.stiffnessKN, 'kN');
  if (isMissing(mass) || isMissing(stiffness)) return missingFrom(mass, stiffness);
  return { weight: weightInWater(name, mark, mass, STEEL_IN_SEA), stiffness, doubtful: doubtfulFigures(rope, key) };
}

const FIBRE_STIFFNESS = method(
  'A fibre rope is given one axial stiffness, though it stiffens with load and wear. Use the maker’s figure for a worked rope under cyclic load.',
);

/** Fibres differ too widely for any estimate: some float, and some stretch ten times as much as others. */
function fibreProperties(rope: Rope, key: RopeKey): Properties | Missing {
  const { name, mark } = ROPES[key];
  return ifKnown(need(rope, `gear.${key}`, ['submergedKgPerM', 'axialStiffnessKN']), (typed) => ({
    weight: weightInWater(
      name,
      mark,
      figure(given(`${name}: mass in water`, `m${mark}`, typed.submergedKgPerM, 'kg/m')),
      1,
    ),
    stiffness: figure(given(`${name}: axial stiffness`, `EA${mark}`, typed.axialStiffnessKN, 'kN'), FIBRE_STIFFNESS),
    doubtful: [],
  }));
}

const partOf = (name: string, lengthM: number, properties: Properties): LinePart => ({
  name,
  lengthM,
  submergedWeightKNPerM: properties.weight.value,
  axialStiffnessKN: properties.stiffness?.value ?? Infinity,
  ...properties,
});

function ropePart(gear: Gear, key: RopeKey): LinePart | Missing {
  const rope: Rope = gear[key];
  const sized = need(rope, `gear.${key}`, ['lengthM']);
  const properties = (isFibre(gear, key) ? fibreProperties : wireProperties)(rope, key);
  if (isMissing(sized) || isMissing(properties)) return missingFrom(sized, properties);
  return partOf(ROPES[key].name, sized.lengthM, properties);
}

function bridlePart({ bridle }: Gear): LinePart | Missing {
  return ifKnown(
    need(bridle, 'gear.bridle', ['legLengthM', 'massT']),
    ({ legLengthM, massT, mblKN, axialStiffnessKN: EA }) => {
      const mass = figure(
        step('Bridle: mass', 'm3 = 1000 × M / L3', { M: massT, L3: legLengthM }, (1000 * massT) / legLengthM, 'kg/m'),
        ONE_BRIDLE,
        EA === undefined && RIGID_BRIDLE,
      );
      return partOf('Bridle', legLengthM, {
        weight: weightInWater('Bridle', '3', mass, STEEL_IN_SEA),
        stiffness:
          EA === undefined ? undefined : figure(step('Bridle: axial stiffness', 'EA3 = 2 × EA', { EA }, 2 * EA, 'kN')),
        // Chain is heavier still, so no bridle of this strength can weigh much less than two legs of wire.
        doubtful:
          DOUBTFUL_RATIO * mass.value < (2 * (mblKN ?? 0) * WIRE.kgPerM) / WIRE.mblKN ? ['gear.bridle.massT'] : [],
      });
    },
  );
}

export const lineOf = (gear: Gear): Line | Missing =>
  allKnown([
    ropePart(gear, 'mainTowline'),
    ...(hasPennant(gear) ? [ropePart(gear, 'pennant')] : []),
    ...(hasBridle(gear) ? [bridlePart(gear)] : []),
  ]);

export const carriedM = (line: readonly Segment[]): number => line[0]?.lengthM ?? 0;

/** The line with this much of the main towline out. */
export const paidOut = (line: readonly Segment[], outM: number): Segment[] =>
  line.map(({ lengthM, submergedWeightKNPerM, axialStiffnessKN }, index) => ({
    lengthM: index === 0 ? outM : lengthM,
    submergedWeightKNPerM,
    axialStiffnessKN,
  }));

/** The same line out of the water. A fibre rope's weight there does not follow from its weight in water. */
export function lineInAir(gear: Gear): Segment[] | Missing {
  const ropeKeys: RopeKey[] = hasPennant(gear) ? ['mainTowline', 'pennant'] : ['mainTowline'];
  const inAir = (part: LinePart, key: RopeKey | undefined): Segment | Missing => {
    if (!key || !isFibre(gear, key))
      return { ...part, submergedWeightKNPerM: part.submergedWeightKNPerM / STEEL_IN_SEA };
    const { massKgPerM } = gear[key];
    return massKgPerM === undefined
      ? missing(`gear.${key}.massKgPerM`)
      : { ...part, submergedWeightKNPerM: (massKgPerM * GRAVITY_MPS2) / 1000 };
  };
  return ifKnown(lineOf(gear), (line) => allKnown(line.map((part, index) => inAir(part, ropeKeys[index]))));
}
