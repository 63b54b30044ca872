import { maxBy } from '../numeric.ts';
import type { Balance } from '../rules/isc/lashing-balance.ts';
import { formatAtLeast, plural } from '../text/format.ts';
import type { RiggedSet } from './restraints.ts';

/** A way in which an item could move. A lashing resists only the movements away from where it runs. */
export interface Movement {
  key: string;
  label: string;
  balance: Balance;
  clause: string;
  heldFrom: 'port' | 'starboard' | 'forward' | 'aft';
}

export const MOVEMENTS: readonly Movement[] = [
  {
    key: 'slide-port',
    label: 'sliding to port',
    balance: 'transverse',
    clause: 'ISC App. 1, 4.1',
    heldFrom: 'starboard',
  },
  {
    key: 'slide-starboard',
    label: 'sliding to starboard',
    balance: 'transverse',
    clause: 'ISC App. 1, 4.1',
    heldFrom: 'port',
  },
  {
    key: 'slide-forward',
    label: 'sliding forward',
    balance: 'longitudinal',
    clause: 'ISC App. 1, 4.3',
    heldFrom: 'aft',
  },
  { key: 'slide-aft', label: 'sliding aft', balance: 'longitudinal', clause: 'ISC App. 1, 4.3', heldFrom: 'forward' },
  { key: 'tip-port', label: 'tipping to port', balance: 'tipping', clause: 'ISC App. 1, 4.2', heldFrom: 'starboard' },
  {
    key: 'tip-starboard',
    label: 'tipping to starboard',
    balance: 'tipping',
    clause: 'ISC App. 1, 4.2',
    heldFrom: 'port',
  },
];

/** Sliding stretches only a lashing that leads somewhat against it. */
function leadsAgainst({ elevationDeg, fromCentrelineDeg }: RiggedSet, balance: Balance): boolean {
  if (balance === 'tipping') return true;
  return elevationDeg < 90 && (balance === 'transverse' ? fromCentrelineDeg > 0 : fromCentrelineDeg < 90);
}

/** At how many of its positions a set resists a movement: 0, 1 or 2. */
export function resistingPositions(
  set: RiggedSet,
  { balance, heldFrom }: Pick<Movement, 'balance' | 'heldFrom'>,
): number {
  const [against, across] = balance === 'longitudinal' ? [set.leads, set.side] : [set.side, set.leads];
  if ((against !== 'both' && against !== heldFrom) || !leadsAgainst(set, balance)) return 0;
  return across === 'both' ? 2 : 1;
}

/** The ways in which a set runs, as 1 to starboard or forward. */
export const SIGNS = { both: [-1, 1], neither: [0], port: [-1], starboard: [1], aft: [-1], forward: [1] } as const;

export const positionsOf = ({ side, leads }: RiggedSet): number =>
  (side === 'both' ? 2 : 1) * (leads === 'both' ? 2 : 1);

const MOST_FASTENINGS_ADVISED = 200;

/** How many more of the most useful set would close the shortfall, where one of a set gives `shareOf` it. */
export function moreFastenings(
  movement: Movement,
  sets: RiggedSet[],
  shareOf: (set: RiggedSet) => number,
  shortfall: number,
  unit: string,
): string {
  const best = maxBy(
    sets.filter((set) => resistingPositions(set, movement) > 0),
    shareOf,
  );
  const direction = movement.balance === 'longitudinal' ? movement.heldFrom : `to ${movement.heldFrom}`;
  if (!best || shareOf(best) * MOST_FASTENINGS_ADVISED < shortfall) {
    return `No lashing here would do. Add a set that runs ${direction} and gives at least ${formatAtLeast(shortfall, unit)}.`;
  }
  const more = Math.ceil(shortfall / shareOf(best));
  const { name, kind, countEach: now } = best;
  const countEach = now + Math.ceil(more / resistingPositions(best, movement));
  const inAll = (countEach - now) * positionsOf(best);
  return `${plural(more, `more ${kind}`)} ${kind === 'stopper' ? '' : `running ${direction} `}would pass. In “${name}”, raise the number at each position from ${now} to ${countEach}, which adds ${inAll} all round.`;
}
