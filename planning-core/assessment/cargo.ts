import { holdDownChecks } from '../cargo/hold-down.ts';
import {
  MOVEMENTS,
  positionsOf,
  resistingPositions,
  riggedSet,
  type Movement,
  type RiggedSet,
} from '../cargo/restraints.ts';
import { loadCases, motionsOf, type LoadCase } from '../cargo/load-cases.ts';
import { atLeast, awaiting, type Finding, type Subject } from '../checks/finding.ts';
import { allKnown, isMissing, known, missingFrom, need, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { MotionCase } from '../rules/isc/default-motions.ts';
import { DECK_CONTACTS, lashingBalance, restraintShare, type Footing } from '../rules/isc/lashing-balance.ts';
import { formatAtLeast, plural } from '../text/format.ts';

export interface SecuredItem {
  item: CargoItem;
  name: string;
  loadCases: LoadCase[];
  findings: Finding[];
}

export interface CargoAssessment {
  motions: MotionCase | undefined;
  items: SecuredItem[];
  /** The highest Hs that every item's fastenings allow. Undefined where it is not worked out. */
  highestWaveHeightM: number | undefined;
  /** That height, where the plan rests on it and it must therefore limit the tow. */
  limitingWaveHeightM: number | undefined;
}

function footingOf(item: CargoItem, { balance, heldFrom }: Movement): Footing | Missing {
  const path = `cargo.${item.id}`;
  if (balance !== 'tipping') {
    const standing = need(item, path, ['contact']);
    return isMissing(standing)
      ? standing
      : { friction: DECK_CONTACTS[standing.contact].friction, forceLeverM: 0, weightLeverM: 0 };
  }
  const levers = need(item, path, ['cogAboveDeckM', 'supportBreadthM']);
  if (isMissing(levers)) return levers;
  const towardsEdgeM = (item.cogOffsetM ?? 0) * (heldFrom === 'port' ? 1 : -1);
  return { friction: 0, forceLeverM: levers.cogAboveDeckM, weightLeverM: levers.supportBreadthM / 2 - towardsEdgeM };
}

const MOST_LASHINGS_ADVISED = 200;

/** How many more of the most useful set would close the shortfall. */
function moreLashings(
  movement: Movement,
  sets: RiggedSet[],
  friction: number,
  shortfall: number,
  unit: string,
): string {
  const useful = sets
    .filter((set) => resistingPositions(set, movement) > 0)
    .map((set) => ({ set, each: restraintShare(movement.balance, { ...set, count: 1 }, friction, 'C').value }));
  const best = maxBy(useful, ({ each }) => each);
  const direction = movement.balance === 'longitudinal' ? movement.heldFrom : `to ${movement.heldFrom}`;
  if (!best || best.each * MOST_LASHINGS_ADVISED < shortfall) {
    return `No lashing here would do. Add a set that runs ${direction} and gives at least ${formatAtLeast(shortfall, unit)}.`;
  }
  const more = Math.ceil(shortfall / best.each);
  const countEach = best.set.countEach + Math.ceil(more / resistingPositions(best.set, movement));
  const { name, countEach: now } = best.set;
  const inAll = (countEach - now) * positionsOf(best.set);
  return `${plural(more, 'more lashing')} running ${direction} would pass. In “${name}”, raise the number at each position from ${now} to ${countEach}, which adds ${inAll} all round.`;
}

function movementFinding(
  item: CargoItem,
  name: string,
  movement: Movement,
  cases: LoadCase[] | Missing,
  sets: RiggedSet[] | Missing,
): Finding {
  const subject: Subject = {
    id: `isc.lashing.${item.id}.${movement.key}`,
    title: `${name}: ${movement.label}`,
    clause: movement.clause,
    field: `cargo.${item.id}.lashings`,
    // BKI's own lashing method is not built, and cargo must never go unchecked.
    weight: 'always-binding',
  };
  const footing = footingOf(item, movement);
  if (isMissing(cases) || isMissing(sets) || isMissing(footing))
    return awaiting(subject, missingFrom(cases, sets, footing));
  const restraints = sets
    .map((set) => ({ ...set, count: set.countEach * resistingPositions(set, movement) }))
    .filter(({ count }) => count > 0);
  const balances = cases.map((loads) => ({
    name: loads.name,
    ...lashingBalance(
      movement.balance,
      movement.balance === 'longitudinal' ? loads.longitudinal : loads.transverse,
      footing,
      restraints,
    ),
  }));
  const worst = maxBy(balances, ({ demand, capacity }) =>
    capacity.value > 0 ? demand.value / capacity.value : Infinity,
  );
  if (!worst) throw new Error('Every plan has a load case');
  const unit = movement.balance === 'tipping' ? 'kN·m' : 'kN';
  const shortfall = Math.max(...balances.map(({ demand, capacity }) => demand.value - capacity.value));
  const finding = atLeast({
    ...subject,
    unit,
    required: worst.demand,
    provided: worst.capacity,
    remedy: () => moreLashings(movement, sets, footing.friction, shortfall, unit),
  });
  return { ...finding, message: `${finding.message} Governing load: ${worst.name.toLowerCase()}.`.trim() };
}

export function assessCargo(
  plan: Plan,
  { duration }: { duration: Figure | Missing; design: DesignMotions | Missing },
): CargoAssessment {
  const motions = motionsOf(plan, duration);
  const items = plan.cargo.map((item, index) => {
    const name = itemName(item, 'Cargo item', index);
    const cases = loadCases(item, plan, motions);
    const sets = allKnown(item.lashings.map((set, setIndex) => riggedSet(set, setIndex, `cargo.${item.id}`)));
    const findings = [
      ...MOVEMENTS.map((movement) => movementFinding(item, name, movement, allKnown(cases), sets)),
      ...holdDownChecks(item, name, allKnown(cases), sets),
    ];
    return { item, name, loadCases: cases.flatMap((loads) => known(loads) ?? []), findings };
  });
  return { motions: known(motions), items, highestWaveHeightM: undefined, limitingWaveHeightM: undefined };
}
