import { atLeast, awaiting, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { memory, oncePerValue } from '../remembered.ts';
import { DECK_CONTACTS, lashingBalance, restraintShare, type Footing } from '../rules/isc/lashing-balance.ts';
import type { LoadCase } from './load-cases.ts';
import { moreFastenings, MOVEMENTS, resistingPositions, type Movement } from './movements.ts';
import { governingLoad } from './resistance.ts';
import type { RiggedSet } from './restraints.ts';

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

const rememberedShares = memory<(movement: Movement) => Figure[]>(4);

const sharesOf = (sets: RiggedSet[], friction: number): ((movement: Movement) => Figure[]) =>
  rememberedShares(sets, friction, () =>
    oncePerValue((movement: Movement) => {
      const countOf = (set: RiggedSet): number => set.countEach * resistingPositions(set, movement);
      return sets
        .filter((set) => countOf(set) > 0)
        .map((set, index) => restraintShare(movement.balance, set, countOf(set), friction, index));
    }),
  );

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
  };
  const footing = footingOf(item, movement);
  if (isMissing(cases) || isMissing(sets) || isMissing(footing))
    return awaiting(subject, missingFrom(cases, sets, footing));
  const { balance } = movement;
  const shares = sharesOf(sets, footing.friction)(movement);
  const balances = cases.map((loads) => {
    const forces = balance === 'longitudinal' ? loads.longitudinal : loads.transverse;
    const { demand, capacity } = lashingBalance(balance, forces, footing, shares);
    return { caseName: loads.name, demand, capacity };
  });
  const worst = maxBy(balances, ({ demand, capacity }) =>
    capacity.value > 0 ? demand.value / capacity.value : Infinity,
  );
  if (!worst) throw new Error('Every plan has a load case');
  const unit = balance === 'tipping' ? 'kN·m' : 'kN';
  return atLeast({
    unit,
    ...subject,
    required: worst.demand,
    provided: worst.capacity,
    remedy: () => {
      const shortfall = Math.max(...balances.map(({ demand, capacity }) => demand.value - capacity.value));
      const shareOf = (set: RiggedSet): number => restraintShare(balance, set, 1, footing.friction).value;
      return moreFastenings(movement, sets, shareOf, shortfall, unit);
    },
    remark: governingLoad(worst.caseName),
  });
}

export const iscChecks = (
  item: CargoItem,
  name: string,
  cases: LoadCase[] | Missing,
  sets: RiggedSet[] | Missing,
): Finding[] => MOVEMENTS.map((movement) => movementFinding(item, name, movement, cases, sets));
