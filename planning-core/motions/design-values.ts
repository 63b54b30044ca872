import { missing } from '../checks/missing.ts';
import { explainedLater, figure, given, method, step, unverified, type Figure } from '../checks/working.ts';
import { memory, onDemand } from '../remembered.ts';
import { SECONDS_PER_HOUR } from '../units.ts';
import type { Scatter } from '../weather/scatter.ts';
import type { Heading } from './closed-form.ts';
import type { DeckPoint, DesignMotions, PointMotions } from './design-motions.ts';
import { exceededOnce, exposureOf, STEEPEST_SEA, worstSea, type Exposure, type Extreme } from './extremes.ts';
import type { Quantity } from './moments.ts';
import type { HeadingModel, ResponseModel } from './response-model.ts';
import { SEA_STATE_HOURS } from './seaway-speeds.ts';

const NAMES: Record<Heading, Record<Quantity, [label: string, symbol: string, unit: string]>> = {
  beam: {
    angle: ['Roll', 'φ', '°'],
    alongDeck: ['Acceleration athwartships', 'ay', 'm/s²'],
    vertical: ['Vertical acceleration in a beam sea', 'azb', 'm/s²'],
  },
  head: {
    angle: ['Pitch', 'ψ', '°'],
    alongDeck: ['Acceleration lengthwise', 'ax', 'm/s²'],
    vertical: ['Vertical acceleration in a head sea', 'azh', 'm/s²'],
  },
};

const OVER_THE_ROUTE = method(
  'A design value is the x exceeded once in Ts of the whole route, Σ P (Ts/Tx) exp(−x²/(2 σ²)) = 1, with σ and the period Tx those of the response in each sea. The tow is taken to lie head on, and again beam on, for all of that time.',
);
const IN_THE_WORST_SEA = unverified(
  `Under a weather limit, every sea up to that Hs is tried, with Tz up to 20 s and a steepness 2π Hs / (g Tz²) up to ${STEEPEST_SEA}, a limit that is recalled and not checked. The worst is taken to last for all of Ts, and for at least 3 h.`,
);

type InSea = (heightM: number) => Extreme;

const rememberedWorstSeas = memory<Map<number, InSea>>(12);
const MOST_LEVERS_KEPT = 500;

const worseOf = <T extends { value: number }>(kept: T, next: T): T =>
  next.value > kept.value || Number.isNaN(next.value) ? next : kept;

const seaText = ({ heightM, periodS }: Extreme): string =>
  `Hs ${Math.round(heightM * 100) / 100} m, Tz ${Math.round(periodS * 10) / 10} s`;

/** One quantity in one heading, at a lever and perhaps under a limit on Hs. */
type Solver = (leverM: number, heightM: number | undefined) => Figure;

function solverOf(
  model: HeadingModel,
  heading: Heading,
  quantity: Quantity,
  time: Figure,
  exposure: () => Exposure,
): Solver {
  const [label, symbol, unit] = NAMES[heading][quantity];
  const candidates = model.candidates.map((candidate) => candidate[quantity]);
  const basis = figure(given('Time in which it is exceeded once', 'Td', time.value, 'h'), time, ...model.basis);
  const equation = `${symbol} = σ × √(2 × ln(3600 × Td / Tx))`;
  const seconds = time.value * SECONDS_PER_HOUR;
  const worstSeas = rememberedWorstSeas(model.candidates, `${quantity} ${seconds}`, () => new Map());
  const solver = onDemand(() => exceededOnce(candidates, exposure()));
  const overRoute = new Map<number, Figure>();

  function onRoute(leverM: number): Figure {
    const worst = solver()(leverM);
    const result = explainedLater(worst.value, (value) => {
      const leading = given(`${label}: deviation in the leading sea, ${seaText(worst)}`, 'σ', worst.deviation, unit);
      return figure(given(`${label}, exceeded once`, symbol, value, unit), basis, leading, OVER_THE_ROUTE);
    });
    overRoute.set(leverM, result);
    return result;
  }

  function inSeaAt(leverM: number): InSea {
    const inSea = worstSea(candidates, leverM, seconds);
    if (worstSeas.size >= MOST_LEVERS_KEPT) worstSeas.clear();
    worstSeas.set(leverM, inSea);
    return inSea;
  }

  return (leverM, heightM) => {
    if (heightM === undefined) return overRoute.get(leverM) ?? onRoute(leverM);
    const worst = (worstSeas.get(leverM) ?? inSeaAt(leverM))(heightM);
    return explainedLater(worst.value, (value) => {
      const values = { σ: worst.deviation, Td: time.value, Tx: worst.cycleS };
      const last = step(`${label} in the worst sea, ${seaText(worst)}`, equation, values, value, unit);
      return figure(last, basis, IN_THE_WORST_SEA);
    });
  };
}

/** The `at` of `DesignMotions`. `scatter` is normalised. */
export function designValues(model: ResponseModel, scatter: Scatter, safePeriod: Figure): DesignMotions['at'] {
  const time = explainedLater(Math.max(SEA_STATE_HOURS, safePeriod.value), () => safePeriod);
  const exposed = onDemand(() => exposureOf(scatter, time.value * SECONDS_PER_HOUR));

  function motionsIn(heading: Heading): (point: DeckPoint, heightM: number | undefined) => PointMotions {
    const of = (quantity: Quantity): Solver => solverOf(model[heading], heading, quantity, time, exposed);
    const [angle, alongDeck, vertical] = [of('angle'), of('alongDeck'), of('vertical')];
    const { origin } = model[heading];
    return (point, heightM) => {
      const aboveM = point.aboveWaterlineM - origin.aboveWaterlineM;
      const above = alongDeck(Math.abs(aboveM), heightM);
      return {
        angle: angle(0, heightM),
        // Below the origin, which phase is the safe one depends on the frequency, so the point's mirror counts too.
        alongDeck: aboveM < 0 ? worseOf(above, alongDeck(aboveM, heightM)) : above,
        vertical: vertical(Math.abs(heading === 'beam' ? point.yM : point.xM - origin.xM), heightM),
      };
    };
  }

  const [beam, head] = [motionsIn('beam'), motionsIn('head')];
  return (point, heightM) =>
    Number.isFinite(point.xM + point.yM + point.aboveWaterlineM + (heightM ?? 0)) && (heightM ?? 0) >= 0
      ? { beam: beam(point, heightM), head: head(point, heightM) }
      : missing('cargo');
}
