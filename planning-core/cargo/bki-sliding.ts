import { atLeast, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import {
  explainedLater,
  figure,
  given,
  method,
  step,
  symbolOf,
  withAssumption,
  type Figure,
} from '../checks/working.ts';
import { flatMapped } from '../lists.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { memory, oncePerObject } from '../remembered.ts';
import { CORNERS, type Corner } from '../rules/bki/bearing-forces.ts';
import { FASTENING_READINGS } from '../rules/fastening-readings.ts';
import type { Axis } from '../rules/isc/cargo-forces.ts';
import { cosDeg, sinDeg } from '../units.ts';
import type { BkiCase } from './bki-loads.ts';
import { moreFastenings, resistingPositions, SIGNS, type Movement } from './movements.ts';
import { governingLoad, resistance, type Resistance } from './resistance.ts';
import type { RiggedSet } from './restraints.ts';

const EVENLY_SPREAD = method(
  'The fastenings lie evenly about the middle of the supports. Those nearer to the centre of mass take more, by the lever rule, and all are sized as they are.',
);

type Slide = Pick<Movement, 'balance' | 'heldFrom'>;

/** The force along the deck that the fastenings must be able to hold between them. */
function demandOf(item: CargoItem, { force }: BkiCase, axis: Axis): Figure {
  const e = Math.abs((axis === 'transverse' ? item.cogForwardM : item.cogOffsetM) ?? 0);
  if (e === 0) return force[axis];
  const s =
    (axis === 'transverse' ? (item.supportLengthM ?? item.lengthM) : (item.supportBreadthM ?? item.breadthM)) ?? NaN;
  const F = force[axis].value;
  return explainedLater(F * (1 + (2 * e) / s), (forceKN) => {
    const symbol = symbolOf(force[axis]);
    const equation = `${symbol}e = ${symbol} × (1 + 2 × e / s)`;
    const label = 'With the centre of mass off the middle of the fastenings';
    return figure(step(label, equation, { [symbol]: F, e, s }, forceKN, 'kN'), force[axis], EVENLY_SPREAD);
  });
}

const heldByOneKN = (set: RiggedSet, { balance }: Slide): number =>
  set.workingLoad.value *
  cosDeg(set.elevationDeg) *
  (balance === 'transverse' ? sinDeg : cosDeg)(set.fromCentrelineDeg);

const rememberedResistance = memory<Resistance>(8);

/** The side that holds a slide also gives its direction. */
const resistanceTo = (slide: Slide, sets: RiggedSet[]): Resistance =>
  rememberedResistance(sets, slide.heldFrom, () => resistanceOf(slide, sets));

function resistanceOf(slide: Slide, sets: RiggedSet[]): Resistance {
  const resisting = sets.filter((set) => resistingPositions(set, slide) > 0);
  return resistance('Resistance to sliding', resisting, (set, index) => {
    const n = set.countEach * resistingPositions(set, slide);
    return explainedLater(n * heldByOneKN(set, slide), (shareKN) => {
      const values = { n, P: set.workingLoad.value, α: set.elevationDeg, β: set.fromCentrelineDeg };
      const equation = `C${index + 1} = n × P × cos(α) × ${slide.balance === 'transverse' ? 'sin' : 'cos'}(β)`;
      return figure(step(`${set.name}: share`, equation, values, shareKN, 'kN'), set.workingLoad);
    });
  });
}

export function sliding(
  subject: Subject,
  item: CargoItem,
  movement: Movement,
  cases: BkiCase[],
  sets: RiggedSet[],
): Finding {
  const axis = movement.balance === 'longitudinal' ? 'longitudinal' : 'transverse';
  const worst = maxBy(cases, ({ force }) => force[axis].value);
  if (!worst) throw new Error('Every plan has a load case');
  const held = resistanceTo(movement, sets);
  return atLeast({
    unit: 'kN',
    ...subject,
    required: demandOf(item, worst, axis),
    provided: withAssumption(held.capacity, FASTENING_READINGS.noFriction),
    remedy: (forceKN) =>
      moreFastenings(movement, held.sets, (set) => heldByOneKN(set, movement), forceKN - held.capacity.value, 'kN'),
    remark: governingLoad(worst.name),
  });
}

const leadsAslant = ({ side, leads, elevationDeg, fromCentrelineDeg: β }: RiggedSet): boolean =>
  side !== 'neither' && leads !== 'neither' && elevationDeg < 90 && β > 0 && β < 90;

/** Against sliding away from a corner, at γ from straight across. */
function resistanceAslant({ side, end }: Corner, γ: number, sets: RiggedSet[]): Figure {
  const [[towardsSide], [towardsEnd]] = [SIGNS[side], SIGNS[end]];
  return resistance('Resistance in that direction', sets, (set, index) => {
    const { countEach: n, elevationDeg: α, fromCentrelineDeg: β } = set;
    const [acrossCosine, alongCosine] = [towardsSide * sinDeg(β) * cosDeg(γ), towardsEnd * cosDeg(β) * sinDeg(γ)];
    const c = sumOf<number>(SIGNS[set.side], (across) =>
      sumOf<number>(SIGNS[set.leads], (along) => Math.max(0, across * acrossCosine + along * alongCosine)),
    );
    const P = set.workingLoad.value;
    return explainedLater(n * P * cosDeg(α) * c, (shareKN) =>
      figure(
        step(`${set.name}: share`, `C${index + 1} = n × P × cos(α) × c`, { n, P, α, c }, shareKN, 'kN'),
        set.workingLoad,
        given(`${set.name}: sum of the cosines of its leads against that direction`, 'c', c, ''),
      ),
    );
  }).capacity;
}

/** Fastenings that lead aslant are weakest square to a lead. */
const weakestDirections = oncePerObject((sets: RiggedSet[]) =>
  (sets.some(leadsAslant) ? CORNERS : []).flatMap((corner) => {
    const [across] = resistanceTo({ balance: 'transverse', heldFrom: corner.side }, sets).sets;
    const [along] = resistanceTo({ balance: 'longitudinal', heldFrom: corner.end }, sets).sets;
    if (across?.stiffness !== along?.stiffness) return [];
    const alike = sets.filter(({ stiffness }) => stiffness === across?.stiffness);
    const anglesDeg = new Set(alike.filter(leadsAslant).map(({ fromCentrelineDeg }) => fromCentrelineDeg));
    return [...anglesDeg].map((γ) => ({ corner, γ, held: resistanceAslant(corner, γ, alike) }));
  }),
);

/** Fastenings that lead aslant cannot give all their strength both ways at once. */
export function slidingAslant(subject: Subject, item: CargoItem, cases: BkiCase[], sets: RiggedSet[]): Finding {
  const directions = weakestDirections(sets);
  const trials = flatMapped(directions.length > 0 ? cases : [], (loads) => {
    const [across, along] = [demandOf(item, loads, 'transverse'), demandOf(item, loads, 'longitudinal')];
    return directions.map((direction) => {
      const forceKN = across.value * cosDeg(direction.γ) + along.value * sinDeg(direction.γ);
      return { caseName: loads.name, direction, across, along, forceKN };
    });
  });
  const worst = maxBy(trials, ({ forceKN, direction }) => forceKN / direction.held.value);
  if (!worst) return notApplicable(subject, 'No fastening is relied on both athwartships and fore and aft.');
  const {
    direction: { corner, γ, held },
    across,
    along,
  } = worst;
  const required = explainedLater(worst.forceKN, (forceKN) => {
    const [q, l] = [symbolOf(across), symbolOf(along)];
    const force = step(
      `Force away from the ${corner.label} corner, at γ from straight across`,
      `F = ${q} × cos(γ) + ${l} × sin(γ)`,
      { [q]: across.value, [l]: along.value, γ },
      forceKN,
      'kN',
    );
    return figure(force, across, along, FASTENING_READINGS.forcesTogether);
  });
  return atLeast({
    unit: 'kN',
    ...subject,
    required,
    provided: withAssumption(held, FASTENING_READINGS.noFriction),
    remedy: () =>
      `The fastenings that lead to the ${corner.label} corner take both forces at once. Add to them, or fit stoppers to take one of the forces.`,
    remark: governingLoad(worst.caseName),
  });
}
