import { known } from '../checks/missing.ts';
import { membersOf, type Member } from '../plan/formation-members.ts';
import { FORMATIONS } from '../plan/formation-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { formatNumber } from '../text/format.ts';
import { hasBridle } from '../towing/rig.ts';
import { lengthOfTowM, paidOutM, stationsOf } from '../towing/tow-length.ts';
import { circle, label, line, polygon, rectangle, shortened, type Drawing, type Point, type Shape } from './drawing.ts';

const WIDTH = 520;
const [MARGIN, TUG_LENGTH, TOW_LENGTH, BRIDLE] = [14, 46, 74, 16];
const [TOP, LANE] = [34, 62];
const TUG_STERN = MARGIN + TUG_LENGTH;
const WIRE = { stroke: 'accent', width: 1.6 } as const;
const HULL = { stroke: 'ink', fill: 'hull', width: 1.2 } as const;
const LETTER_WIDTH = 7;
const NAME = { size: 10.5, bold: true } as const;

const hull = (bow: number, y: number, length: number, half: number, rake: number): Shape =>
  polygon(
    [
      [bow, y - half + Math.min(half, rake)],
      [bow + rake, y - half],
      [bow + length, y - half],
      [bow + length, y + half],
      [bow + rake, y + half],
      [bow, y + half - Math.min(half, rake)],
    ],
    HULL,
  );

/** The name goes on the side that the towline leaves clear. */
const tug = ({ name }: Member, y: number, letters: number, isNamedBelow = false): Shape[] => [
  hull(MARGIN, y, TUG_LENGTH, 9, 14),
  rectangle(MARGIN + 15, y - 5, 11, 10, { stroke: 'ink', fill: 'paper' }),
  label([MARGIN, isNamedBelow ? y + 22 : y - 19], shortened(name, letters), NAME),
];

const tow = ({ name, plan }: Member, bow: number, y: number, length: number, letters: number): Shape[] => [
  hull(bow, y, length, 13, plan.tow.kind === 'ship' ? length / 4 : 4),
  label([bow + length, y - 19], shortened(name, letters), { ...NAME, anchor: 'end' }),
];

/** The last stretch of `points` is labelled, and ends in the bridle if there is one. */
function towline({ plan: { gear } }: Member, points: Point[], [bow, y]: Point, spread: number): Shape[] {
  const apex: Point = [bow - BRIDLE, y];
  const [fromX, fromY] = points.at(-1) ?? apex;
  const outM = paidOutM(gear);
  const legs = hasBridle(gear) ? [-spread, spread] : [0];
  return [
    line([...points, apex], WIRE),
    ...legs.map((offset) => line([apex, [bow, y + offset]], WIRE)),
    circle(apex, 2.2, { fill: 'ink' }),
    label(
      [(fromX + apex[0]) / 2, fromY === y ? y - 4 : (fromY + y) / 2 + 15],
      outM === undefined ? '' : `${formatNumber(outM, 0)} m`,
      {
        anchor: 'middle',
        ink: 'muted',
      },
    ),
  ];
}

function severalTugs(plan: Plan): { shapes: Shape[]; lanes: number } {
  const { tows, tugs } = membersOf(plan);
  const [bow, middle] = [WIDTH - MARGIN - 1.5 * TOW_LENGTH, TOP + (LANE * (tugs.length - 1)) / 2];
  const berth = 24 / tugs.length;
  const shapes = tugs.flatMap((member, index) => {
    const y = TOP + index * LANE;
    const end: Point = [bow, middle + (index - (tugs.length - 1) / 2) * berth];
    return [...towline(member, [[TUG_STERN, y]], end, berth / 3), ...tug(member, y, 24, y > middle)];
  });
  return { shapes: [...shapes, ...tow(tows[0], bow, middle, 1.5 * TOW_LENGTH, 24)], lanes: tugs.length };
}

function severalTows(plan: Plan): { shapes: Shape[]; lanes: number } {
  const { tows, tugs } = membersOf(plan);
  const { kind } = plan.formation;
  const stations = known(stationsOf(plan, 'least'));
  const inOrder = stations?.toSorted((a, b) => a.bowM - b.bowM).map(({ member }) => member) ?? tows;
  const pitch = (WIDTH - MARGIN - TUG_STERN) / inOrder.length;
  const length = Math.min(TOW_LENGTH, pitch / 3);
  const bowAt = (index: number): number => TUG_STERN + pitch * (index + 1) - length;
  const laneAt = (index: number): number => TOP + (kind === 'tandem' ? 0 : index * LANE);
  const startOf = (index: number): Point[] => {
    if (kind === 'tandem' && index > 0) return [[bowAt(index - 1) + length, TOP]];
    if (kind === 'parallel' && index > 0)
      return [
        [bowAt(index - 1) - BRIDLE, laneAt(index - 1)],
        [bowAt(index - 1), laneAt(index)],
      ];
    return [[TUG_STERN, TOP]];
  };
  // The tug's name and the first tow's share one line.
  const sharedLetters = Math.floor((TUG_LENGTH + pitch) / LETTER_WIDTH) - 1;
  const tugLetters = Math.min(
    tugs[0].name.length,
    Math.max(Math.ceil(sharedLetters / 2), sharedLetters - (inOrder[0]?.name.length ?? 0)),
  );
  const lettersAt = (index: number): number =>
    Math.max(4, index === 0 ? sharedLetters - tugLetters : Math.floor(pitch / LETTER_WIDTH));
  const shapes = inOrder.flatMap((member, index) => [
    ...towline(member, startOf(index), [bowAt(index), laneAt(index)], 9),
    ...tow(member, bowAt(index), laneAt(index), length, lettersAt(index)),
  ]);
  return { shapes: [...shapes, ...tug(tugs[0], TOP, tugLetters)], lanes: kind === 'tandem' ? 1 : inOrder.length };
}

/** The formation from above, heading left. Undefined until it is chosen and has its further tows or tugs. */
export function formationDrawing(plan: Plan): Drawing | undefined {
  const { kind, tows, tugs } = plan.formation;
  const [own, other] = kind === 'several-tugs' ? [tugs, tows] : [tows, tugs];
  if (!kind || own.length === 0 || other.length > 0) return undefined;
  const { shapes, lanes } = (kind === 'several-tugs' ? severalTugs : severalTows)(plan);
  const lengthM = known(lengthOfTowM(plan));
  const whole = lengthM === undefined ? '' : ` With all the line out the tow is ${formatNumber(lengthM, 0)} m long.`;
  return {
    caption: `${FORMATIONS[kind]}, from above and not to scale, with the least length paid out on each line.${whole}`,
    width: WIDTH,
    height: TOP + (lanes - 1) * LANE + 28,
    shapes,
  };
}
