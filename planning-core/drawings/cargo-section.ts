import type { SecuredItem } from '../assessment/cargo.ts';
import { middleOf } from '../cargo/stowage.ts';
import { isMissing, need } from '../checks/missing.ts';
import type { Tow } from '../plan/tow-schema.ts';
import { formatBrief, formatNumber, inForceUnit } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { arrow, designForces, fasteningPaint, positionsAround, reachOf, type CargoDrawing } from './cargo-marks.ts';
import { circle, label, line, polygon, rectangle, type Point, type Shape } from './drawing.ts';

const WIDTH = 480;
const MOST_HEIGHT = 170;
const MARGIN = 22;
const LONGEST_ARROW = 44;

function forceArrows(secured: SecuredItem, [x, y]: Point, unit: ForceUnit): Shape[] {
  const forces = designForces(secured);
  if (!forces) return [];
  const perKN = LONGEST_ARROW / Math.max(forces.acrossKN, forces.downMaxKN);
  const [across, down] = [forces.acrossKN * perKN, forces.downMaxKN * perKN];
  const text = (forceKN: number): string => `${formatNumber(inForceUnit(forceKN, unit), 0)} ${unit}`;
  const figures = `→ ${text(forces.acrossKN)} across, ↓ ${text(forces.downMaxKN)} down`;
  return [
    ...arrow([x, y], [x + across, y]),
    ...arrow([x, y], [x, y + down]),
    label([WIDTH / 2, 12], figures, { ink: 'accent', size: 9, bold: true, anchor: 'middle' }),
  ];
}

/** The item on its deck, to scale and looking forward. Undefined until both have their sizes. */
export function cargoSection(secured: SecuredItem, tow: Tow, unit: ForceUnit): CargoDrawing | undefined {
  const { item, name } = secured;
  const cargo = need(item, 'cargo', ['breadthM', 'heightM', 'cogAboveDeckM']);
  const hull = need(tow, 'tow', ['breadthM', 'depthM', 'draughtM']);
  if (isMissing(cargo) || isMissing(hull)) return undefined;
  const middleM = middleOf(item).yM;
  const tallM = Math.max(cargo.heightM, cargo.cogAboveDeckM);
  const deepM = Math.max(hull.depthM, hull.draughtM);
  // The scale does not depend on where the item stands, so that it holds still during a drag.
  const halfWidthM = hull.breadthM / 2 + Math.max(0, cargo.breadthM - (cargo.supportBreadthM ?? 0)) / 2;
  const scale = Math.min((WIDTH / 2 - 2 * MARGIN) / halfWidthM, MOST_HEIGHT / (tallM + deepM));
  const deckY = MARGIN + tallM * scale;
  const at = (starboardM: number, aboveDeckM: number): Point => [
    WIDTH / 2 + starboardM * scale,
    deckY - aboveDeckM * scale,
  ];
  const [, waterY] = at(0, hull.draughtM - hull.depthM);
  const height = deckY + Math.max(deepM * scale + 10, LONGEST_ARROW);

  const fastenings = item.lashings.flatMap((set): Shape[] => {
    const signs = new Set(positionsAround(set).flatMap(([across]) => across || []));
    const { acrossM, upM } = reachOf(set, cargo.heightM);
    return [...signs].map((sign) => {
      const edgeM = middleM + (sign * cargo.breadthM) / 2;
      const [x] = at(edgeM, 0);
      if (set.kind === 'stopper')
        return polygon(
          [
            [x, deckY],
            [x, deckY - 6],
            [x + sign * 6, deckY],
          ],
          { fill: 'ink' },
        );
      const deckLeftM = Math.max(0, hull.breadthM / 2 - sign * edgeM);
      const share = set.kind === 'brace' ? 1 : Math.min(1, deckLeftM / Math.max(acrossM, 0.01));
      return line([at(edgeM, share * upM), at(edgeM + sign * share * acrossM, 0)], fasteningPaint(set));
    });
  });
  const supports = (cargo.supportBreadthM === undefined ? [] : [-0.5, 0.5]).map((share) => {
    const [x] = at(middleM + share * (cargo.supportBreadthM ?? 0), 0);
    return polygon(
      [
        [x, deckY],
        [x - 3.5, deckY + 6],
        [x + 3.5, deckY + 6],
      ],
      { fill: 'paper', stroke: 'ink', width: 0.8 },
    );
  });
  const cog = at(cargo.yM ?? 0, cargo.cogAboveDeckM);
  const box = [
    ...at(middleM - cargo.breadthM / 2, cargo.heightM),
    cargo.breadthM * scale,
    cargo.heightM * scale,
  ] as const;
  const shapes = [
    rectangle(0, waterY, WIDTH, height - waterY, { fill: 'sea' }),
    rectangle(...at(-hull.breadthM / 2, 0), hull.breadthM * scale, hull.depthM * scale, {
      fill: 'hull',
      stroke: 'ink',
    }),
    line(
      [
        [0, waterY],
        [WIDTH, waterY],
      ],
      { stroke: 'accent', width: 0.6, dash: [5, 3] },
    ),
    rectangle(...box, { fill: 'land', stroke: 'ink' }),
    ...supports,
    ...fastenings,
    ...forceArrows(secured, cog, unit),
    circle(cog, 3, { fill: 'ink' }),
    label([cog[0], cog[1] - 6], 'G', { bold: true, anchor: 'middle' }),
    label([4, 12], 'Port', { ink: 'muted', size: 9 }),
    label([WIDTH - 4, 12], 'Starboard', { ink: 'muted', size: 9, anchor: 'end' }),
  ];
  const caption = `${name}, to scale and looking forward, with its design forces. Its centre of mass G is ${formatBrief(cargo.cogAboveDeckM)} m above the deck. Open triangles are its supports. Lashings show their angle only.`;
  const handles = [{ item, name, box }];
  return { caption, width: WIDTH, height, shapes, handles, scale, right: { xM: 0, yM: 1 }, down: { xM: 0, yM: 0 } };
}
