import { awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need } from '../checks/missing.ts';
import { method } from '../checks/working.ts';
import { clamp } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Tow } from '../plan/tow-schema.ts';

/** Forward of the centre of flotation, and to starboard of the centreline. */
export interface Place {
  xM: number;
  yM: number;
}

/** The middle of the supports, and so of the item. Its place in the plan is that of its centre of mass. */
export const middleOf = ({ xM = 0, yM = 0, cogForwardM = 0, cogOffsetM = 0 }: CargoItem): Place => ({
  xM: xM - cogForwardM,
  yM: yM - cogOffsetM,
});

export const deckLengthM = (tow: Tow): number | undefined => tow.lengthOverallM ?? tow.lengthM;

/** How far the middle of the supports can lie from the middle of the deck. */
const roomFor = (item: CargoItem, tow: Tow): Place => ({
  xM: ((deckLengthM(tow) ?? 0) - (item.supportLengthM ?? 0)) / 2,
  yM: ((tow.breadthM ?? 0) - (item.supportBreadthM ?? 0)) / 2,
});

/** The place nearest to `wanted`, to a tenth of a metre, at which the item's supports are on the deck. */
export function placeOnDeck(item: CargoItem, tow: Tow, wanted: Place): Place {
  const room = roomFor({ ...item, supportLengthM: item.supportLengthM ?? item.lengthM }, tow);
  const within = (wantedM: number, roomM: number, offsetM = 0): number => {
    const [least, most] = [offsetM - Math.max(0, roomM), offsetM + Math.max(0, roomM)];
    return clamp(Math.round(wantedM * 10), Math.ceil(least * 10 - 1e-6), Math.floor(most * 10 + 1e-6)) / 10 || 0;
  };
  return { xM: within(wanted.xM, room.xM, item.cogForwardM), yM: within(wanted.yM, room.yM, item.cogOffsetM) };
}

const FLOTATION_LEEWAY = 0.05;
const DECK = method(
  'The deck is taken as a rectangle of the tow’s length overall and breadth, with the centre of flotation within 5 % of that length from its middle.',
);
const TOUCHING_M = 1e-6;

function onDeck(subject: Subject, item: CargoItem, tow: Tow): Finding {
  const hull = need(tow, 'tow', ['lengthM', 'breadthM']);
  if (item.xM === undefined && item.yM === undefined)
    return notApplicable(subject, 'The item has no place on the deck yet.');
  const standing = need(item, `cargo.${item.id}`, ['xM', 'yM', 'supportBreadthM']);
  if (isMissing(hull) || isMissing(standing)) return awaiting(subject, missingFrom(hull, standing));
  const [middle, room] = [middleOf(item), roomFor(item, tow)];
  const isOverSide = Math.abs(middle.yM) > room.yM + TOUCHING_M;
  const isOverEnd = Math.abs(middle.xM) > room.xM + FLOTATION_LEEWAY * (deckLengthM(tow) ?? 0);
  if (!isOverSide && !isOverEnd) return condition(subject, true, '', [DECK]);
  const fault = `Its supports reach over the ${isOverSide ? 'side' : 'end'} of the deck. Move it, or shorten them.`;
  return condition({ ...subject, field: `cargo.${item.id}.${isOverSide ? 'yM' : 'xM'}` }, false, fault, [DECK]);
}

export function overlaps(one: CargoItem, other: CargoItem): boolean {
  if (one.id === other.id || [one.xM, one.yM, other.xM, other.yM].includes(undefined)) return false;
  const [a, b] = [middleOf(one), middleOf(other)];
  const isWithin = (apartM: number, sizeM = 0, otherSizeM = 0): boolean =>
    Math.abs(apartM) < (sizeM + otherSizeM) / 2 - TOUCHING_M;
  return isWithin(a.xM - b.xM, one.lengthM, other.lengthM) && isWithin(a.yM - b.yM, one.breadthM, other.breadthM);
}

export function stowageChecks(item: CargoItem, name: string, { tow, cargo }: Plan): Finding[] {
  const subject = (key: string, title: string): Subject => ({
    id: `plan.lashing.${item.id}.${key}`,
    title: `${name}: ${title}`,
    clause: 'Towplan',
    field: `cargo.${item.id}.xM`,
  });
  const met = cargo.flatMap((other, index) => (overlaps(item, other) ? [itemName(other, 'Cargo item', index)] : []));
  const clear: Subject = { ...subject('clear', 'clear of other cargo'), weight: 'advice' };
  return [
    onDeck(subject('on-deck', 'supports on the deck'), item, tow),
    ...(met.length > 0
      ? [
          condition(
            clear,
            false,
            `Its outline overlaps ${met.join(', ')}. Each item is checked as if it stood alone on the deck.`,
          ),
        ]
      : []),
  ];
}
