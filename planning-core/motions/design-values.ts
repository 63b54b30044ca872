import { missing } from '../checks/missing.ts';
import { figure, given, method, step, unverified, type Figure } from '../checks/working.ts';
import { memory } from '../remembered.ts';
import { formatNumber } from '../text/format.ts';
import { SECONDS_PER_HOUR } from '../units.ts';
import { meanSea, type Scatter } from '../weather/scatter.ts';
import type { Heading } from './closed-form.ts';
import type { DeckPoint, DesignMotions, PointMotions } from './design-motions.ts';
import { exceededOnce, STEEPEST_SEA, worstSea, type Extreme } from './extremes.ts';
import type { Quantity } from './moments.ts';
import type { ResponseModel } from './response-model.ts';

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

/** One sea state lasts about this long, however short the tow. */
const LEAST_HOURS = 3;

const rememberedExtreme = memory<Extreme>(400);
const rememberedWorstSea = memory<(heightM: number) => Extreme>(400);

const worstOf = (extremes: Extreme[]): Extreme =>
  extremes.reduce((kept, next) => (next.value > kept.value || Number.isNaN(next.value) ? next : kept));

const seaText = ({ heightM, periodS }: Extreme): string =>
  `Hs ${Math.round(heightM * 100) / 100} m, Tz ${formatNumber(periodS, 1)} s`;

/** The `at` of `DesignMotions`. `scatter` is normalised. */
export function designValues(model: ResponseModel, scatter: Scatter, safePeriod: Figure): DesignMotions['at'] {
  const hours = Math.max(LEAST_HOURS, safePeriod.value);
  const seconds = hours * SECONDS_PER_HOUR;
  // Each assessment blends its diagram anew, so it is known by figures that any change in it would move.
  const { meanHeightM, meanPeriodS } = meanSea(scatter);
  const tail = scatter.reduce((sum, { heightM, periodS, weight }) => sum + (weight * heightM ** 8) / periodS, 0);
  const routeKey = [scatter.length, meanHeightM, meanPeriodS, tail, seconds].join();
  const bases = { beam: basisOf('beam'), head: basisOf('head') };
  const worstSeas = new Map<string, ((heightM: number) => Extreme)[]>();

  function basisOf(heading: Heading): Figure {
    return figure(given('Time in which it is exceeded once', 'Td', hours, 'h'), safePeriod, ...model[heading].basis);
  }

  function overRoute(heading: Heading, quantity: Quantity, leverM: number): Figure {
    const [label, symbol, unit] = NAMES[heading][quantity];
    const worst = worstOf(
      model[heading].candidates.map(({ [quantity]: moments }) =>
        rememberedExtreme(moments, `${leverM} ${routeKey}`, () => exceededOnce(moments, leverM, scatter, seconds)),
      ),
    );
    const leading = given(`${label}: deviation in the leading sea, ${seaText(worst)}`, 'σ', worst.deviation, unit);
    return figure(given(`${label}, exceeded once`, symbol, worst.value, unit), bases[heading], leading, OVER_THE_ROUTE);
  }

  function underLimit(heading: Heading, quantity: Quantity, leverM: number, heightM: number): Figure {
    const [label, symbol, unit] = NAMES[heading][quantity];
    const key = `${symbol} ${leverM}`;
    const seas =
      worstSeas.get(key) ??
      model[heading].candidates.map(({ [quantity]: moments }) =>
        rememberedWorstSea(moments, `${leverM} ${seconds}`, () => worstSea(moments, leverM, seconds)),
      );
    worstSeas.set(key, seas);
    const worst = worstOf(seas.map((inSea) => inSea(heightM)));
    const values = { σ: worst.deviation, Td: hours, Tx: worst.cycleS };
    const equation = `${symbol} = σ × √(2 × ln(3600 × Td / Tx))`;
    const last = step(`${label} in the worst sea, ${seaText(worst)}`, equation, values, worst.value, unit);
    const { working, assumptions } = bases[heading];
    return { value: worst.value, working: [...working, last], assumptions: [...assumptions, IN_THE_WORST_SEA] };
  }

  function motionsAt(heading: Heading, point: DeckPoint, heightM: number | undefined): PointMotions {
    const { origin } = model[heading];
    const of = (quantity: Quantity, leverM: number): Figure =>
      heightM === undefined ? overRoute(heading, quantity, leverM) : underLimit(heading, quantity, leverM, heightM);
    return {
      angle: of('angle', 0),
      alongDeck: of('alongDeck', Math.abs(point.aboveWaterlineM - origin.aboveWaterlineM)),
      vertical: of('vertical', Math.abs(heading === 'beam' ? point.yM : point.xM - origin.xM)),
    };
  }

  return (point, heightM) =>
    Number.isFinite(point.xM + point.yM + point.aboveWaterlineM + (heightM ?? 0)) && (heightM ?? 0) >= 0
      ? { beam: motionsAt('beam', point, heightM), head: motionsAt('head', point, heightM) }
      : missing('cargo');
}
