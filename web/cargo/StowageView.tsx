import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { placeOnDeck, type Place } from '../../planning-core/cargo/stowage.ts';
import type { CargoDrawing, Handle } from '../../planning-core/drawings/cargo-marks.ts';
import type { CargoItem } from '../../planning-core/plan/cargo-schema.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { formatBrief } from '../../planning-core/text/format.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { shapeElement } from '../widgets/DrawingView.tsx';

const ARROWS: Record<string, [right: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Large enough for a finger, in units of the drawing. */
const LEAST_HANDLE = 24;
/** A tap or a click wanders by less than this many pixels, and moves nothing. */
const LEAST_DRAG_PX = 4;

interface Drag {
  pointerId: number;
  item: CargoItem;
  from: [number, number];
  metresPerPx: number;
  runKey: string;
  hasMoved: boolean;
}

function placeText({ xM, yM }: Partial<Place>): string {
  if (xM === undefined || yM === undefined) return 'not placed';
  return `${formatBrief(Math.abs(xM))} m ${xM < 0 ? 'aft' : 'forward'}, ${formatBrief(Math.abs(yM))} m to ${yM < 0 ? 'port' : 'starboard'}`;
}

/** A drawing whose cargo moves by pointer, finger or arrow keys. One drag, or one run of keys, is one step to undo. */
export function StowageView({ drawing }: { drawing: CargoDrawing | undefined }): ReactNode {
  const { plan, edit } = useWorkspace();
  const drag = useRef<Drag>(undefined);
  const keyRun = useRef('');
  const [movedId, setMovedId] = useState<string>();
  if (!drawing) return null;
  const { right, down, width, scale, handles } = drawing;

  function move(item: CargoItem, rightM: number, downM: number, runKey: string): void {
    const by = (key: keyof Place): number => rightM * right[key] + downM * down[key];
    const place = placeOnDeck(item, plan.tow, { xM: (item.xM ?? 0) + by('xM'), yM: (item.yM ?? 0) + by('yM') });
    const now = plan.cargo.find(({ id }) => id === item.id);
    // A section cannot move an item lengthwise, and a key moves it one way only.
    const keys = (['xM', 'yM'] as const).filter((key) =>
      item[key] === undefined || drag.current ? right[key] + down[key] !== 0 : by(key) !== 0,
    );
    if (keys.every((key) => now?.[key] === place[key])) return;
    edit(
      (current) => keys.reduce((moved, key) => withValueAt(moved, `cargo.${item.id}.${key}`, place[key]), current),
      runKey,
    );
    setMovedId(item.id);
  }

  function grab(event: PointerEvent<SVGRectElement>, item: CargoItem): void {
    const picture = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
    if (!picture || event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = {
      pointerId: event.pointerId,
      item,
      from: [event.clientX, event.clientY],
      metresPerPx: width / picture.width / scale,
      runKey: `drag ${event.timeStamp}`,
      hasMoved: false,
    };
  }

  function follow({ pointerId, clientX, clientY }: PointerEvent): void {
    const held = drag.current;
    if (held?.pointerId !== pointerId) return;
    const [rightPx, downPx] = [clientX - held.from[0], clientY - held.from[1]];
    held.hasMoved ||= Math.hypot(rightPx, downPx) >= LEAST_DRAG_PX;
    if (held.hasMoved) move(held.item, rightPx * held.metresPerPx, downPx * held.metresPerPx, held.runKey);
  }

  function nudge(event: KeyboardEvent, item: CargoItem): void {
    const way = ARROWS[event.key];
    if (!way || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const stepM = event.shiftKey ? 1 : 0.1;
    move(item, way[0] * stepM, way[1] * stepM, keyRun.current);
  }

  function handleElement({ item, name, box: [x, y, boxWidth, boxHeight] }: Handle): ReactNode {
    const [wide, tall] = [Math.max(boxWidth, LEAST_HANDLE), Math.max(boxHeight, LEAST_HANDLE)];
    return (
      <rect
        key={item.id}
        className="cargo-handle"
        x={x + (boxWidth - wide) / 2}
        y={y + (boxHeight - tall) / 2}
        width={wide}
        height={tall}
        tabIndex={0}
        role="application"
        aria-roledescription="movable cargo"
        aria-label={`Move ${name} with the arrow keys`}
        onFocus={({ timeStamp }) => (keyRun.current = `keys ${timeStamp}`)}
        onKeyDown={(event) => nudge(event, item)}
        onPointerDown={(event) => grab(event, item)}
        onPointerMove={follow}
        onLostPointerCapture={() => (drag.current = undefined)}
      />
    );
  }

  const moved = handles.find(({ item }) => item.id === movedId);
  return (
    <figure className="stowage">
      <svg viewBox={`0 0 ${width} ${drawing.height}`} role="group" aria-label={drawing.caption}>
        <g aria-hidden="true">{drawing.shapes.map(shapeElement)}</g>
        {handles.map(handleElement)}
      </svg>
      <figcaption>
        <output>
          {moved
            ? `${moved.name}: ${placeText(moved.item)}.`
            : 'Drag cargo to move it. The arrow keys move it 0.1 m, or 1 m with Shift.'}
        </output>
        {drawing.caption}
      </figcaption>
    </figure>
  );
}
