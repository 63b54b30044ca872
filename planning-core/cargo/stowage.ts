import Flatbush from 'flatbush';
import { awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need } from '../checks/missing.ts';
import { method } from '../checks/working.ts';
import { flatMapped } from '../lists.ts';
import { clamp } from '../numeric.ts';
import type { CargoItem, LashingSet } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import type { Tow } from '../plan/tow-schema.ts';
import { oncePerObject } from '../remembered.ts';
import { formatBrief } from '../text/format.ts';
import { cosDeg, sinDeg } from '../units.ts';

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
  xM: ((deckLengthM(tow) ?? 0) - (item.supportLengthM ?? item.lengthM ?? 0)) / 2,
  yM: ((tow.breadthM ?? 0) - (item.supportBreadthM ?? 0)) / 2,
});

/** The place nearest to `wanted`, to a tenth of a metre, at which the item's supports are on the deck. */
export function placeOnDeck(item: CargoItem, tow: Tow, wanted: Place): Place {
  const room = roomFor(item, tow);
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

/** For each item, the name of one whose outline overlaps its own. */
export const overlapsIn = oncePerObject((cargo: readonly CargoItem[]): (string | undefined)[] => {
  const outlines = flatMapped(cargo, (item, index) => {
    if (item.xM === undefined || item.yM === undefined) return [];
    const { xM, yM } = middleOf(item);
    const halfM = (sizeM = 0): number => Math.max(0, sizeM / 2 - TOUCHING_M);
    const [alongM, acrossM] = [halfM(item.lengthM), halfM(item.breadthM)];
    return [{ item, index, box: [xM - alongM, yM - acrossM, xM + alongM, yM + acrossM] as const }];
  });
  const names = cargo.map((): string | undefined => undefined);
  if (outlines.length < 2) return names;
  const deck = new Flatbush(outlines.length);
  for (const { box } of outlines) deck.add(...box);
  deck.finish();
  for (const [own, { index, box }] of outlines.entries()) {
    const other = outlines[Math.min(...deck.search(...box, (found) => found !== own))];
    names[index] = other && itemName(other.item, 'Cargo item', other.index);
  }
  return names;
});

/** That of a fastening at the top of the item's near side, or as high up as a brace reaches. NaN while it is not known. */
function longestLeverM({ breadthM = NaN, heightM = NaN, supportBreadthM = NaN }: CargoItem, set: LashingSet): number {
  const { elevationDeg: α = NaN, fromCentrelineDeg: β = NaN, freeLengthM = NaN } = set;
  if (set.kind === 'stopper' || set.side === 'neither') return NaN;
  const outM = (supportBreadthM + Math.max(breadthM, supportBreadthM)) / 2;
  const upM = set.kind === 'brace' ? Math.min(heightM, freeLengthM * sinDeg(α)) : heightM;
  const [rise, run] = [sinDeg(α), cosDeg(α) * sinDeg(β)];
  return (outM * rise + upM * run) / Math.hypot(rise, run);
}

/** Allows for a lever that was scaled from a drawing. */
const LEVER_LEEWAY = 1.03;

export function stowageChecks(item: CargoItem, name: string, tow: Tow, overlapped: string | undefined): Finding[] {
  const subject = (key: string, title: string): Subject => ({
    id: `plan.lashing.${item.id}.${key}`,
    title: `${name}: ${title}`,
    clause: 'Towplan',
    field: `cargo.${item.id}.xM`,
  });
  const levers = flatMapped(item.lashings, (set, index) => {
    const mostM = longestLeverM(item, set);
    if (!((set.tippingLeverM ?? 0) > LEVER_LEEWAY * mostM)) return [];
    const lever: Subject = {
      ...subject(`lever-${set.id}`, `tipping lever of ${itemName(set, 'Lashing set', index)}`),
      field: `cargo.${item.id}.lashings.${set.id}.tippingLeverM`,
    };
    const fault = `At these angles, on an item of this size, the lever is at most ${formatBrief(Math.floor(100 * mostM) / 100)} m.`;
    return [condition(lever, false, fault)];
  });
  const clear: Subject = { weight: 'advice', ...subject('clear', 'clear of other cargo') };
  const fouled = `Its outline overlaps ${overlapped}. Each item is checked as if it stood alone on the deck.`;
  return [
    onDeck(subject('on-deck', 'supports on the deck'), item, tow),
    ...levers,
    ...(overlapped === undefined ? [] : [condition(clear, false, fouled)]),
  ];
}
