import type { SecuredItem } from '../assessment/cargo.ts';
import { deckLengthM, middleOf } from '../cargo/stowage.ts';
import { isMissing, need, type With } from '../checks/missing.ts';
import type { CargoItem, LashingSet } from '../plan/cargo-schema.ts';
import type { Tow } from '../plan/tow-schema.ts';
import { formatBrief, formatNumber, inForceUnit } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import {
  arrow,
  designForces,
  fasteningPaint,
  positionsAround,
  reachOf,
  type CargoDrawing,
  type Handle,
} from './cargo-marks.ts';
import { circle, label, line, rectangle, shortened, type Point, type Shape } from './drawing.ts';

const WIDTH = 480;
const MOST_DECK_HEIGHT = 220;
const MARGIN = 20;
const MOST_DRAWN_AT_A_POSITION = 12;
/** The item's forces are written out only where there is room for them. */
const ROOM_FOR_FORCES = { width: 90, height: 50 };

type Sized = With<CargoItem, 'lengthM' | 'breadthM'>;
type At = (forwardM: number, starboardM: number) => Point;

/** `at` measures from the middle of the item. */
function fastenings(item: Sized, set: LashingSet, at: At, scale: number): Shape[] {
  const drawn = Math.min(set.count ?? 1, MOST_DRAWN_AT_A_POSITION);
  const isStopper = set.kind === 'stopper';
  const reach = reachOf(set, item.heightM ?? 2);
  return positionsAround(set).flatMap(([across, along]) =>
    Array.from({ length: drawn }, (_, index) => {
      // Stoppers stand a little aside, so that they do not hide under braces of the same number.
      const share = (index + (isStopper ? 0.25 : 0.5)) / drawn;
      const spread = along !== 0 && across !== 0 ? along * (1 - share / 2) : 2 * share - 1;
      const xM = ((across === 0 && along !== 0 ? along : spread) * item.lengthM) / 2;
      const yM = ((across === 0 ? along && spread : across) * item.breadthM) / 2;
      const [alongM, acrossM] = isStopper ? [3 / scale, 3 / scale] : [reach.alongM, reach.acrossM];
      const ends = [at(xM, yM), at(xM + along * alongM, yM + across * acrossM)];
      return line(ends, isStopper ? { width: 3 } : fasteningPaint(set));
    }),
  );
}

function forceArrows(
  secured: SecuredItem,
  [x, y]: Point,
  [, , width, height]: Handle['box'],
  unit: ForceUnit,
): Shape[] {
  const forces = designForces(secured);
  if (!forces) return [];
  const perKN = Math.max(10, Math.min(width, height) * 0.42) / Math.max(forces.acrossKN, forces.alongKN);
  const [across, along] = [forces.acrossKN * perKN, forces.alongKN * perKN];
  const text = (forceKN: number): string => `${formatNumber(inForceUnit(forceKN, unit), 0)} ${unit}`;
  const style = { ink: 'accent', size: 8 } as const;
  const hasRoom = width >= ROOM_FOR_FORCES.width && height >= ROOM_FOR_FORCES.height;
  return [
    ...arrow([x, y], [x, y + across]),
    ...arrow([x, y], [x + along, y]),
    ...(hasRoom
      ? [
          label([x + 5, y + across], text(forces.acrossKN), style),
          label([x + along + 3, y + 3], text(forces.alongKN), style),
        ]
      : []),
  ];
}

/** Every item on the deck, to scale, with the bow to the right. Undefined until the tow and an item have their sizes. */
export function deckPlan(items: SecuredItem[], tow: Tow, unit: ForceUnit): CargoDrawing | undefined {
  const [lengthM, breadthM] = [deckLengthM(tow), tow.breadthM];
  if (lengthM === undefined || breadthM === undefined) return undefined;
  const scale = Math.min((WIDTH - 2 * MARGIN) / lengthM, MOST_DECK_HEIGHT / breadthM);
  const height = breadthM * scale + 2 * MARGIN + 12;
  const at: At = (forwardM, starboardM) => [WIDTH / 2 + forwardM * scale, MARGIN + (breadthM / 2 + starboardM) * scale];
  const handles: Handle[] = [];
  const cargo = items.flatMap((secured, index): Shape[] => {
    const item = need(secured.item, 'cargo', ['lengthM', 'breadthM']);
    if (isMissing(item)) return [];
    const middle = middleOf(item);
    const onItem: At = (forwardM, starboardM) => at(middle.xM + forwardM, middle.yM + starboardM);
    const box = [
      ...onItem(-item.lengthM / 2, -item.breadthM / 2),
      item.lengthM * scale,
      item.breadthM * scale,
    ] as const;
    handles.push({ item, name: secured.name, box });
    const isPlaced = item.xM !== undefined && item.yM !== undefined;
    const isFouled = secured.overlapped !== undefined;
    const cog = at(item.xM ?? 0, item.yM ?? 0);
    const title = `${index + 1} ${isFouled ? '(overlaps) ' : ''}${isPlaced ? '' : '(not placed) '}${secured.name}`;
    const letters = Math.floor(box[2] / 5.6);
    return [
      ...item.lashings.flatMap((set) => fastenings(item, set, onItem, scale)),
      rectangle(...box, { fill: isFouled ? 'bad-tint' : 'land', stroke: 'ink', dash: isPlaced ? undefined : [3, 2] }),
      ...forceArrows(secured, cog, box, unit),
      circle(cog, 2, { fill: 'ink' }),
      label([box[0] + 2.5, box[1] + 9.5], letters < 9 ? String(index + 1) : shortened(title, letters), {
        size: 8.5,
        bold: true,
      }),
    ];
  });
  if (handles.length === 0) return undefined;
  const barM = 10 ** Math.floor(Math.log10(lengthM / 3));
  const [[left, top], [right, bottom]] = [at(-lengthM / 2, -breadthM / 2), at(lengthM / 2, breadthM / 2)];
  const [muted, axis] = [
    { ink: 'muted', size: 9 } as const,
    { stroke: 'muted', width: 0.5, dash: [8, 3, 1, 3] } as const,
  ];
  const shapes = [
    rectangle(0, 0, WIDTH, height, { fill: 'sea' }),
    rectangle(left, top, right - left, bottom - top, { fill: 'hull', stroke: 'ink' }),
    line([at(-lengthM / 2, 0), at(lengthM / 2, 0)], axis),
    line([at(0, -breadthM / 2), at(0, breadthM / 2)], axis),
    label([WIDTH / 2, top - 6], 'Port', { ...muted, anchor: 'middle' }),
    label([WIDTH / 2, bottom + 13], 'Starboard', { ...muted, anchor: 'middle' }),
    label([left, top - 6], 'Stern', muted),
    label([right, top - 6], 'Bow', { ...muted, anchor: 'end' }),
    line([
      [left, height - 14],
      [left, height - 10],
      [left + barM * scale, height - 10],
      [left + barM * scale, height - 14],
    ]),
    label([left + barM * scale + 4, height - 9], `${formatBrief(barM)} m`, muted),
    ...cargo,
  ];
  const caption =
    'Deck plan, to scale, with the centre of flotation taken amidships. Thin lines are lashings, thick lines braces and blocks stoppers, spread evenly. Arrows are the design forces, which act either way.';
  return { caption, width: WIDTH, height, shapes, handles, scale, right: { xM: 1, yM: 0 }, down: { xM: 0, yM: 1 } };
}
