import { atLeast, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { figure, given, method, step, symbolOf, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { CORNERS, type Corner } from '../rules/bki/bearing-forces.ts';
import { FASTENING_READINGS } from '../rules/fastening-readings.ts';
import { withAssumption } from '../rules/gear-facts.ts';
import type { Axis } from '../rules/isc/cargo-forces.ts';
import { cosDeg, sinDeg } from '../units.ts';
import type { BkiCase } from './bki-loads.ts';
import { moreFastenings, resistingPositions, SIGNS, type Movement } from './movements.ts';
import { governedBy, resistance, type Resistance } from './resistance.ts';
import type { RiggedSet } from './restraints.ts';

const EVENLY_SPREAD = method(
  'The fastenings lie evenly about the middle of the supports. Those nearer to the centre of mass take more, by the lever rule, and all are sized as they are.',
);

type Slide = Pick<Movement, 'balance' | 'heldFrom'>;

/** The force along the deck that the fastenings must be able to hold between them. */
function demandOf(item: CargoItem, { force }: BkiCase, axis: Axis): Figure {
  const [offsetM = 0, s = NaN] =
    axis === 'transverse'
      ? [item.cogForwardM, item.supportLengthM ?? item.lengthM]
      : [item.cogOffsetM, item.supportBreadthM ?? item.breadthM];
  if (offsetM === 0) return force[axis];
  const [symbol, F, e] = [symbolOf(force[axis]), force[axis].value, Math.abs(offsetM)];
  const equation = `${symbol}e = ${symbol} × (1 + 2 × e / s)`;
  const label = 'With the centre of mass off the middle of the fastenings';
  return figure(step(label, equation, { [symbol]: F, e, s }, F * (1 + (2 * e) / s), 'kN'), force[axis], EVENLY_SPREAD);
}

const heldByOneKN = (set: RiggedSet, { balance }: Slide): number =>
  set.workingLoad.value *
  cosDeg(set.elevationDeg) *
  (balance === 'transverse' ? sinDeg : cosDeg)(set.fromCentrelineDeg);

function resistanceTo(slide: Slide, sets: RiggedSet[]): Resistance {
  const resisting = sets.filter((set) => resistingPositions(set, slide) > 0);
  return resistance('Resistance to sliding', resisting, (set, symbol) => {
    const n = set.countEach * resistingPositions(set, slide);
    const values = { n, P: set.workingLoad.value, α: set.elevationDeg, β: set.fromCentrelineDeg };
    const equation = `${symbol} = n × P × cos(α) × ${slide.balance === 'transverse' ? 'sin' : 'cos'}(β)`;
    return figure(step(`${set.name}: share`, equation, values, n * heldByOneKN(set, slide), 'kN'), set.workingLoad);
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
  const finding = atLeast({
    unit: 'kN',
    ...subject,
    required: demandOf(item, worst, axis),
    provided: withAssumption(held.capacity, FASTENING_READINGS.noFriction),
    remedy: (forceKN) =>
      moreFastenings(movement, held.sets, (set) => heldByOneKN(set, movement), forceKN - held.capacity.value, 'kN'),
  });
  return governedBy(finding, worst.name);
}

const leadsAslant = ({ side, leads, elevationDeg, fromCentrelineDeg: β }: RiggedSet): boolean =>
  side !== 'neither' && leads !== 'neither' && elevationDeg < 90 && β > 0 && β < 90;

/** Against sliding away from a corner, at γ from straight across. */
function resistanceAslant({ side, end }: Corner, γ: number, sets: RiggedSet[]): Figure {
  const [[towardsSide], [towardsEnd]] = [SIGNS[side], SIGNS[end]];
  return resistance('Resistance in that direction', sets, (set, symbol) => {
    const { countEach: n, elevationDeg: α, fromCentrelineDeg: β } = set;
    const cosines = SIGNS[set.side].flatMap((across) =>
      SIGNS[set.leads].map(
        (along) => across * towardsSide * sinDeg(β) * cosDeg(γ) + along * towardsEnd * cosDeg(β) * sinDeg(γ),
      ),
    );
    const [P, c] = [set.workingLoad.value, sumOf(cosines, (cosine) => Math.max(0, cosine))];
    return figure(
      step(`${set.name}: share`, `${symbol} = n × P × cos(α) × c`, { n, P, α, c }, n * P * cosDeg(α) * c, 'kN'),
      set.workingLoad,
      given(`${set.name}: sum of the cosines of its leads against that direction`, 'c', c, ''),
    );
  }).capacity;
}

/** Fastenings that lead aslant cannot give all their strength both ways at once. They are weakest square to a lead. */
export function slidingAslant(subject: Subject, item: CargoItem, cases: BkiCase[], sets: RiggedSet[]): Finding {
  const directions = (sets.some(leadsAslant) ? CORNERS : []).flatMap((corner) => {
    const [across] = resistanceTo({ balance: 'transverse', heldFrom: corner.side }, sets).sets;
    const [along] = resistanceTo({ balance: 'longitudinal', heldFrom: corner.end }, sets).sets;
    if (across?.stiffness !== along?.stiffness) return [];
    const alike = sets.filter(({ stiffness }) => stiffness === across?.stiffness);
    const anglesDeg = new Set(alike.filter(leadsAslant).map(({ fromCentrelineDeg }) => fromCentrelineDeg));
    return [...anglesDeg].map((γ) => ({ corner, γ, held: resistanceAslant(corner, γ, alike) }));
  });
  const trials = (directions.length > 0 ? cases : []).flatMap((loads) => {
    const [across, along] = [demandOf(item, loads, 'transverse'), demandOf(item, loads, 'longitudinal')];
    return directions.map((direction) => {
      const forceKN = across.value * cosDeg(direction.γ) + along.value * sinDeg(direction.γ);
      return { caseName: loads.name, ...direction, across, along, forceKN };
    });
  });
  const worst = maxBy(trials, ({ forceKN, held }) => forceKN / held.value);
  if (!worst) return notApplicable(subject, 'No fastening is relied on both athwartships and fore and aft.');
  const { corner, γ, across, along } = worst;
  const [q, l] = [symbolOf(across), symbolOf(along)];
  const force = step(
    `Force away from the ${corner.label} corner, at γ from straight across`,
    `F = ${q} × cos(γ) + ${l} × sin(γ)`,
    { [q]: across.value, [l]: along.value, γ },
    worst.forceKN,
    'kN',
  );
  const finding = atLeast({
    unit: 'kN',
    ...subject,
    required: figure(force, across, along, FASTENING_READINGS.forcesTogether),
    provided: withAssumption(worst.held, FASTENING_READINGS.noFriction),
    remedy: () =>
      `The fastenings that lead to the ${corner.label} corner take both forces at once. Add to them, or fit stoppers to take one of the forces.`,
  });
  return governedBy(finding, worst.caseName);
}
