import { atLeast, awaiting, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { missing, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, method, step, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import { fieldName } from '../plan/fields.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import type { Leg } from '../route/passage.ts';
import { legNames } from '../rules/towplan/route-checks.ts';
import { formatNumber } from '../text/format.ts';
import { hang } from '../towing/catenary.ts';
import { carriedM, paidOut, type Line } from '../towing/line-parts.ts';
import type { Rig } from '../towing/rig.ts';
import { ADVISORY_DEPTH } from './depths.ts';
import { PEAK_FACTOR, SURGE_PER_HS, type LegLine } from './leg-lines.ts';
import { seaAssumptions } from './seaway.ts';

interface LineFacts {
  plan: Plan;
  line: Line;
  rig: Rig;
  ruleLength: Figure;
  clearanceM: number;
  /** Of other lines that hang in one span with this. */
  aheadM: number;
  pullKN: number;
  worked: LegLine[];
  /** The first leg with no charted depth. */
  uncharted: Leg | undefined;
}

const ADVICE = { clause: 'Towplan', field: 'gear.mainTowline.lengthM', weight: 'advice' } as const;
const CLEARANCE: Subject = {
  ...ADVICE,
  id: 'plan.catenary.clearance',
  title: 'Rule length of towline clears the bottom',
};
const SURGE: Subject = { ...ADVICE, id: 'plan.catenary.surge', title: 'Towline gives enough for the sea' };
const SEABED: Subject = {
  id: 'plan.catenary.seabed',
  title: 'Towline paid out clears the charted depths',
  clause: 'ISC 1.6.1(2)',
  field: 'gear.mainTowline.paidOutM',
  weight: 'always-binding',
};

export const isCatenaryCheck = ({ id }: { id: string }): boolean => id.startsWith('plan.catenary.');

const ONE_LINE = method(
  'Towline, pennant and bridle hang as one elastic catenary in still water, with both ends at the surface. The least depth of a leg stands for all of it, with no tide.',
);
const ONE_SPAN = estimate(
  'In a parallel tow the line ahead is taken to hang in one span with this one, at this line’s weight and this tow’s tension.',
);
const SURGE_METHOD = method(
  `The tug pulls with all that it keeps in the sea, and surges with the water by ${SURGE_PER_HS} Hs, half the highest of 1,000 waves, while the tow holds its place. The line takes that up by lifting and stretching. The sea is the leg’s 1-year Hs for the month, up to the design sea. The factor of ${PEAK_FACTOR} is Towplan’s own.`,
);
const SURGE_LIMITS = estimate(
  'The peak tension is quasi-static, and not checked against measured tows. It leaves out the water’s drag on the line, the tow’s own surge and the longer surge in shallow water, which raise it, and a rendering winch, which lowers it.',
);

const NO_DEPTH = 'No leg has a charted depth typed for it.';

const depthField = (leg: Leg): FieldPath => `route.waypoints.${leg.to.id}.legChartedDepthM`;
const named = (lines: LegLine[]): string => legNames(lines.map(({ leg }) => leg));

function clearLength({ line, clearanceM }: LineFacts, on: LegLine): Figure {
  const values = { dl: on.depthM, c: clearanceM };
  return figure(
    given('Longest main towline that sags no more at H0', 'Lc', on.clearM, 'm'),
    ...line.flatMap(({ weight, stiffness }) => [weight, stiffness]),
    on.lowTension,
    step(`Sag allowed, ${named([on])}: depth less clearance`, 'sa = dl − c', values, values.dl - values.c, 'm'),
    ONE_LINE,
    !on.isCharted && ADVISORY_DEPTH,
  );
}

function strengthNeeded(facts: LineFacts, on: LegLine, Tp: number): Figure {
  const out = paidOut(facts.line, on.outM);
  const [Hs, P] = [on.waveHeightM, on.meanTension.value];
  const x = SURGE_PER_HS * Hs;
  const C = sumOf(out, ({ lengthM, axialStiffnessKN }) => lengthM / axialStiffnessKN);
  return figure(
    step('Breaking load needed', `S = ${PEAK_FACTOR} × Tp`, { Tp }, PEAK_FACTOR * Tp, 'kN'),
    clearLength(facts, on),
    given('Paid out: the lesser of that and the length carried', 'Lo', on.outM, 'm'),
    step('Tug’s surge', `x = ${SURGE_PER_HS} × Hs`, { Hs }, x, 'm'),
    on.meanTension,
    given('Span of the line at that pull', 'X', hang(out, P).spanM, 'm'),
    step('For comparison, by stretch alone, as if drag held the curve', 'Te = P + x / C', { P, x, C }, P + x / C, 'kN'),
    given('Peak tension, at a span of X + x', 'Tp', Tp, 'kN'),
    SURGE_METHOD,
    SURGE_LIMITS,
    ...seaAssumptions([on.roughest], facts.plan.weather),
  );
}

/** Doubtful figures and the advisory grid can warn, but cannot pass a line. */
function unlessUnsettled(finding: Finding, { plan, line, pullKN, uncharted }: LineFacts, otherDoubt = ''): Finding {
  const doubtful = line.flatMap((part) => part.doubtful).map((path) => fieldName(plan, path));
  const slip = [
    doubtful.length > 0 && `Check ${doubtful.join('; ')}: far from what a wire of this breaking load has.`,
    (plan.gear.mainTowline.lowTensionKN ?? 0) > pullKN && 'Check the low tension: it is more than the tug can pull.',
  ]
    .filter(Boolean)
    .join(' ');
  if (finding.status !== 'pass') return { ...finding, message: `${finding.message} ${slip}`.trim() };
  const grid = uncharted && 'The grid gives no warning, but it misses many shoals. Only a charted depth settles a leg.';
  const message = [slip, grid, otherDoubt].filter(Boolean).join(' ');
  return message ? { ...finding, status: 'missing', utilisation: null, message } : finding;
}

const awaitingDepth = (subject: Subject, { uncharted }: LineFacts): Finding =>
  awaiting(subject, missing(uncharted ? depthField(uncharted) : 'route.waypoints'));

function clearanceCheck(facts: LineFacts): Finding {
  const { worked, ruleLength } = facts;
  const telling = worked.filter(({ isBeyondGrid, clearM }) => !isBeyondGrid || clearM >= ruleLength.value);
  const worst = maxBy(telling, ({ clearM }) => -clearM);
  if (!worst) return awaitingDepth(CLEARANCE, facts);
  const short = worked.filter(({ isShort }) => isShort);
  const chart = short.every(({ isCharted }) => isCharted) ? '' : ' Type the least charted depths: the grid is coarse.';
  const compared = atLeast({
    ...CLEARANCE,
    field: depthField(worst.leg),
    unit: 'm',
    required: ruleLength,
    provided: clearLength(facts, worst),
    remedy: () =>
      `The rule length would hang too near the bottom on ${named(short)}. Shorten the line there, or keep to deeper water.${chart}`,
  });
  return unlessUnsettled(compared, facts);
}

function surgeCheck(facts: LineFacts): Finding {
  const { worked, rig } = facts;
  const aground = worked.filter(({ peakKN }) => peakKN === undefined);
  const noLine = aground.length > 0 ? `No line clears the bottom on ${named(aground)}.` : '';
  const worst = maxBy(worked, ({ peakKN }) => peakKN ?? 0);
  if (!worst) return awaitingDepth(SURGE, facts);
  if (worst.peakKN === undefined) return awaiting(SURGE, missing(), noLine);
  const { weakest } = rig;
  const compared = atLeast({
    ...SURGE,
    field: worst.outM < worst.clearM ? SURGE.field : depthField(worst.leg),
    unit: 'kN',
    required: strengthNeeded(facts, worst, worst.peakKN),
    provided: weakest ? figure(given(`Weakest part: ${weakest.name}`, 'Sw', weakest.strengthKN, 'kN')) : rig.unknown,
    pending: rig.unknown,
    remedy: () =>
      `The line that can be paid out is too stiff for the sea on ${named(worked.filter(({ isStiff }) => isStiff))}. Cross in a lower sea, ease the power, find room for more line, or add a stretcher.`,
  });
  return unlessUnsettled(compared, facts, noLine);
}

/** A master shortens the line in shallow water, so it is the shortest planned that must clear. */
function seabedCheck(facts: LineFacts): Finding {
  const { plan, line, worked, aheadM: La } = facts;
  const worst = maxBy(
    worked.filter(({ isCharted }) => isCharted),
    ({ clearM }) => -clearM,
  );
  const { paidOutM } = plan.gear.mainTowline;
  if (!worst) return paidOutM === undefined ? notApplicable(SEABED, NO_DEPTH) : awaitingDepth(SEABED, facts);
  const Lo = Math.min(paidOutM ?? Infinity, carriedM(line));
  const out = given(paidOutM === undefined ? 'All the line carried' : 'Least length paid out', 'Lo', Lo, 'm');
  const most = `On ${named([worst])} no more than ${formatNumber(Math.max(0, worst.clearM - La), 0)} m clears the bottom.`;
  const compared = atLeast({
    ...SEABED,
    unit: 'm',
    required:
      La > 0
        ? figure(step('With the line ahead', 'L = Lo + La', { Lo, La }, Lo + La, 'm'), out, ONE_SPAN)
        : figure(out),
    provided: clearLength(facts, worst),
    remedy: () => `${most} Pay out less, or keep to deeper water.`,
  });
  const canShorten = compared.status === 'fail' && paidOutM === undefined && worst.clearM > La;
  return canShorten
    ? awaiting(SEABED, missing(SEABED.field), most)
    : unlessUnsettled(compared, { ...facts, uncharted: undefined });
}

export const catenaryChecks = (facts: LineFacts): Finding[] => [
  seabedCheck(facts),
  clearanceCheck(facts),
  surgeCheck(facts),
];

export function waitingCatenaryChecks({ route, gear }: Plan, inputs: Missing): Finding[] {
  const isAsked =
    gear.mainTowline.paidOutM !== undefined ||
    route.waypoints.slice(1).some(({ legChartedDepthM }) => legChartedDepthM !== undefined);
  return [
    isAsked ? awaiting(SEABED, inputs) : notApplicable(SEABED, NO_DEPTH),
    awaiting(CLEARANCE, inputs),
    awaiting(SURGE, inputs),
  ];
}
