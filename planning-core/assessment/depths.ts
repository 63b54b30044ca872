import type { Atlas } from '../atlas.ts';
import { atLeast, type Finding } from '../checks/finding.ts';
import { known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { forMember, membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import { sampleLine } from '../route/geodesy.ts';
import type { Span } from '../route/leg-survey.ts';
import type { Leg, Passage } from '../route/passage.ts';
import { spansHold } from '../route/spans.ts';
import { depthNeeded } from '../rules/towplan/port-suitability.ts';
import { legNames } from '../rules/towplan/route-checks.ts';
import { awaitedOfTugs } from './pulling.ts';

export interface Sounding {
  alongNm: number;
  depthM: number;
}

export interface LegDepth {
  leg: Leg;
  isCharted: boolean;
  /** Placed along the whole route. A charted depth stands for the whole leg. */
  soundings: Sounding[];
  /** The grid is not read in a port approach, so a leg within one has no figure until it is typed. */
  leastM: number | undefined;
  isShallow: boolean;
}

export interface Depths {
  needed: Figure | Missing;
  legs: LegDepth[];
  findings: Finding[];
}

/** Half the grid's spacing at 60° of latitude, so that few cells are stepped over. */
const SOUNDING_STEP_NM = 1.25;

export const ADVISORY_DEPTH = estimate(
  'Advisory depths are from ETOPO5, a 5′ grid that misses banks, reefs and dredged channels and is wrong in straits. They are no substitute for a chart.',
);

const rememberedDepths = memory<number[]>(1);
const rememberedSoundings = memory<Omit<LegDepth, 'isShallow'>[]>(2);

function soundingsOf(leg: Leg, approaches: Span[], { depth }: Atlas): Omit<LegDepth, 'isShallow'> {
  const chartedM = leg.to.legChartedDepthM;
  const depthsM =
    chartedM === undefined
      ? rememberedDepths(leg.line, '', () => sampleLine(leg.line, SOUNDING_STEP_NM).map((at) => depth.depthAtM(at)))
      : [chartedM, chartedM];
  const stepNm = leg.line.distanceNm / (depthsM.length - 1);
  const soundings = depthsM.map((depthM, index) => ({ alongNm: leg.startNm + index * stepNm, depthM }));
  // The sum of the steps may pass the end of an approach by a rounding error.
  const outside = soundings.filter(
    ({ alongNm }) => !spansHold(approaches, alongNm) && !spansHold(approaches, alongNm - 1e-6),
  );
  const leastM = chartedM ?? maxBy(outside, ({ depthM }) => -depthM)?.depthM;
  return { leg, isCharted: chartedM !== undefined, soundings, leastM };
}

function depthFinding(plan: Plan, needed: Figure | Missing, all: LegDepth[], isCharted: boolean): Finding {
  const legs = all.filter((leg) => leg.isCharted === isCharted && leg.leastM !== undefined);
  const least = maxBy(legs, ({ leastM }) => -(leastM ?? 0));
  const shallow = legNames(legs.filter(({ isShallow }) => isShallow).map(({ leg }) => leg));
  const wording = isCharted
    ? {
        title: 'Charted depth on the legs',
        none: 'No leg has a charted depth typed for it.',
        remedy: `Too shallow on ${shallow}. Move the route, or lighten the tow.`,
      }
    : {
        title: 'Advisory depth on the legs',
        none: 'Every leg has a charted depth or lies in a port approach.',
        remedy: `The grid shows too little water on ${shallow}. Look at the chart, and type the least charted depth for each leg.`,
      };
  const compared = atLeast({
    id: isCharted ? 'plan.depth.charted' : 'plan.depth.advisory',
    title: wording.title,
    clause: 'ISC 1.6.1(2)',
    field: least ? `route.waypoints.${least.leg.to.id}.legChartedDepthM` : 'route.waypoints',
    weight: isCharted ? 'always-binding' : 'advice',
    exemption: !least && (isCharted || all.length > 0) && wording.none,
    unit: 'm',
    required: needed,
    provided: least
      ? figure(
          given(`Least depth, ${legNames([least.leg])}`, 'dl', least.leastM ?? NaN, 'm'),
          !isCharted && ADVISORY_DEPTH,
        )
      : missing('route.waypoints'),
    pending: missingFrom(
      awaitedOfTugs(plan, ['draughtM']),
      ...membersOf(plan).tows.map((member) => forMember(member, ({ tow }) => need(tow, 'tow', ['draughtM']))),
    ),
    remedy: () => wording.remedy,
  });
  // The grid gives the Goodwin Sands 19 m: it can warn, but it cannot pass a leg.
  return !isCharted && compared.status === 'pass'
    ? {
        ...compared,
        status: 'missing',
        utilisation: null,
        message: 'The grid shows no shoal, but it misses many. Only a charted depth settles a leg.',
      }
    : compared;
}

export function assessDepths(plan: Plan, passage: Passage, approaches: Span[], atlas: Atlas): Depths {
  const needed = depthNeeded(plan);
  const neededM = known(needed)?.value ?? 0;
  const sounded = rememberedSoundings(passage, JSON.stringify(approaches), () =>
    passage.legs.map((leg) => soundingsOf(leg, approaches, atlas)),
  );
  const legs = sounded.map(({ leg, isCharted, soundings, leastM }) => ({
    leg,
    isCharted,
    soundings,
    leastM,
    isShallow: leastM !== undefined && leastM < neededM - 1e-9,
  }));
  return { needed, legs, findings: [true, false].map((isCharted) => depthFinding(plan, needed, legs, isCharted)) };
}
