import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { explainedLater, figure, method, step, withAssumption, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { memory, oncePerValue } from '../remembered.ts';
import type { Corner } from '../rules/bki/bearing-forces.ts';
import { shareInSection } from '../rules/isc/lashing-balance.ts';
import { formatAtLeast } from '../text/format.ts';
import { sinDeg } from '../units.ts';
import { bearingsOf, type Bearing } from './bearings.ts';
import type { BkiCase } from './bki-loads.ts';
import { sliding, slidingAslant } from './bki-sliding.ts';
import { MOVEMENTS } from './movements.ts';
import { governingLoad, resistance } from './resistance.ts';
import type { RiggedSet } from './restraints.ts';

const AT_THE_CORNERS = method(
  'A fastening holds down the corner that it runs towards, with no more effect than its tipping lever gives. One that runs straight out is shared between the corners on its side.',
);

function holdDownAt({ side, end }: Corner, sets: RiggedSet[], eq: number): Figure {
  const shareAt = (runs: string, towards: string): number =>
    runs === 'neither' ? 0.5 : Number(runs === 'both' || runs === towards);
  const countAt = (set: RiggedSet): number => set.countEach * shareAt(set.side, side) * shareAt(set.leads, end);
  const holding = sets.filter((set) => set.elevationDeg > 0 && countAt(set) > 0);
  const { capacity } = resistance('Pull onto the deck at that corner', holding, (set, index) => {
    const { elevationDeg: α, fromCentrelineDeg: β, tippingLeverM: d } = set;
    const [n, P, isLengthwise] = [countAt(set), set.workingLoad.value, set.side === 'neither'];
    const factor = isLengthwise ? sinDeg(α) : Math.min(sinDeg(α), (d / eq) * shareInSection(α, β));
    return explainedLater(n * P * factor, (shareKN) => {
      const formula = isLengthwise ? 'sin(α)' : 'min(sin(α), d / eq × √(sin(α)² + (cos(α) × sin(β))²))';
      const equation = `C${index + 1} = n × P × ${formula}`;
      return figure(step(`${set.name}: share`, equation, { n, P, α, β, d, eq }, shareKN, 'kN'), set.workingLoad);
    });
  });
  return withAssumption(capacity, AT_THE_CORNERS);
}

const rememberedHold = memory<(corner: Corner) => Figure>(2);

function liftOff(subject: Subject, bearings: Bearing[], sets: RiggedSet[], supportBreadthM: number): Finding {
  const heldAt = rememberedHold(sets, supportBreadthM, () =>
    oncePerValue((corner: Corner) => holdDownAt(corner, sets, supportBreadthM)),
  );
  const lifting = bearings
    .filter(({ least }) => least.force.value < 0)
    .map(({ corner, least }) => ({ corner, least, held: heldAt(corner) }));
  const worst = maxBy(lifting, ({ least, held }) => -least.force.value / held.value);
  if (!worst) return notApplicable(subject, 'Every corner presses on the deck in every load case.');
  const A = worst.least.force.value;
  return atLeast({
    unit: 'kN',
    ...subject,
    required: figure(step('Uplift', 'U = −A', { A }, -A, 'kN'), worst.least.force),
    provided: worst.held,
    remedy: (upliftKN) =>
      `Hold the ${worst.corner.label} corner down with at least ${formatAtLeast(upliftKN, 'kN')} in all, or spread the supports.`,
    remark: governingLoad(worst.least.caseName),
  });
}

function bearing(subject: Subject, bearings: Bearing[], permissibleKN: number | undefined): Finding {
  const worst = maxBy(bearings, ({ greatest }) => greatest.force.value)?.greatest;
  if (!worst) throw new Error('Every item has corners');
  return atLeast({
    unit: 'kN',
    ...subject,
    required: worst.force,
    provided: permissibleKN,
    remedy: (forceKN) =>
      `Provide supports and deck that bear at least ${formatAtLeast(forceKN, 'kN')} at each corner, or spread the supports.`,
    remark: governingLoad(worst.caseName),
  });
}

/** BKI 3.D.3.3 and 3.D.3.4 for one item. */
export function bkiChecks(
  item: CargoItem,
  name: string,
  cases: BkiCase[] | Missing,
  sets: RiggedSet[] | Missing,
): Finding[] {
  const subject = (key: string, title: string, clause: string): Subject => ({
    id: `bki.lashing.${item.id}.${key}`,
    title: `${name}: ${title}`,
    clause: `BKI 3.D.3.${clause}`,
    field: `cargo.${item.id}.lashings`,
  });
  const slides = MOVEMENTS.filter(({ balance }) => balance !== 'tipping').map((movement) => {
    const slide = subject(movement.key, movement.label, movement.balance === 'transverse' ? '4.2' : '4.3');
    return isMissing(cases) || isMissing(sets)
      ? awaiting(slide, missingFrom(cases, sets))
      : sliding(slide, item, movement, cases, sets);
  });
  const aslant = subject('slide-aslant', 'sliding under both forces at once', '4.3');
  const bearings = bearingsOf(item, cases);
  const lifts = subject('lift-off', 'lift-off at a corner', '4.4');
  const bears: Subject = {
    ...subject('bearing', 'bearing force at a corner', '4.4'),
    field: `cargo.${item.id}.bearingLoadKN`,
  };
  const chains: Subject = { weight: 'advice', ...subject('chains', 'no chain lashings', '3.2.3') };
  const hasChains = item.lashings.some(({ kind = 'lashing', material }) => kind === 'lashing' && material === 'chain');
  return [
    ...slides,
    isMissing(cases) || isMissing(sets)
      ? awaiting(aslant, missingFrom(cases, sets))
      : slidingAslant(aslant, item, cases, sets),
    isMissing(bearings) || isMissing(sets) || item.supportBreadthM === undefined
      ? awaiting(lifts, missingFrom(bearings, sets))
      : liftOff(lifts, bearings, sets, item.supportBreadthM),
    isMissing(bearings)
      ? awaiting(bears, missingFrom(bearings, item.bearingLoadKN === undefined && missing(bears.field)))
      : bearing(bears, bearings, item.bearingLoadKN),
    ...(hasChains ? [condition(chains, false, 'BKI advises against chains. Use wires, rods or braces.')] : []),
  ];
}
