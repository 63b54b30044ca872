import { range } from 'd3-array';
import { InputError } from '../input-error.ts';
import { maxBy } from '../numeric.ts';
import type { Coastline } from '../route/coastline.ts';
import { wrapLongitude, type Position } from '../route/geodesy.ts';
import { landAtNm, landProfile } from '../route/land-profile.ts';
import { positionAlong, type Passage } from '../route/passage.ts';
import { spanLengthNm, spansOutside } from '../route/spans.ts';

export const FORECAST_DAYS = 16;
const FORECAST_SPACING_NM = 50;
/** With its slack and its rounding to the grid, the widest keeps the route within HISTORY_REACH_NM of a place. */
export const HISTORY_SPACINGS_NM = [400, 200, 100, 50] as const;

/** A fair current or an easy sea may carry the tow this much faster than planned. */
const SPEED_MARGIN_KNOTS = 2;
const UNSTATED_SPEED_KNOTS = 8;
const WATER_STEP_NM = 2;
/** A wave model often has no cell in a harbour, so each end of the route has a second place this far out. */
const OFFING_NM = 20;
/** The share of the spacing by which a place of history may move to find open water. */
const SLACK_SHARE = 0.2;
const OPEN_WATER_NM = 30;
const ERA5_GRID_DEG = 0.25;
const ROUNDING_DEG = 0.001;
/** As many as a plan can keep. */
export const MOST_PLACES = 500;

/** Distances along the route at which it is afloat, with both ends of each stretch of water. */
function waterMarksNm({ legs, distanceNm }: Passage, reachNm = distanceNm): number[] {
  if (distanceNm === 0) throw new InputError('There is no route to fetch weather for');
  const land = legs.flatMap(({ land, startNm }) =>
    land.map(({ fromNm, toNm }) => ({ fromNm: startNm + fromNm, toNm: startNm + toNm })),
  );
  const marks = spansOutside({ fromNm: 0, toNm: Math.min(distanceNm, reachNm) }, land).flatMap((span) => {
    const steps = Math.ceil(spanLengthNm(span) / WATER_STEP_NM);
    return range(steps + 1).map((step) => span.fromNm + (spanLengthNm(span) * step) / steps);
  });
  if (marks.length === 0) throw new InputError('The route is all over land, so there is no weather to fetch');
  return marks;
}

/** Rounded, and with each place once where the route passes it twice. */
function placesAt(passage: Passage, marks: { alongNm: number; gridDeg: number }[]): Position[] {
  const places = new Map<string, Position>();
  for (const { alongNm, gridDeg } of marks) {
    const position = positionAlong(passage, alongNm);
    if (!position) continue;
    const rounded = (angleDeg: number): number => Math.round(angleDeg / gridDeg) * gridDeg;
    const tidy = (angleDeg: number): number => Number(angleDeg.toFixed(3)) + 0;
    const place = { lat: tidy(rounded(position.lat)), lon: tidy(wrapLongitude(rounded(position.lon))) };
    places.set(`${place.lat} ${place.lon}`, place);
  }
  if (places.size > MOST_PLACES)
    throw new InputError(`That is ${places.size} places, and a plan keeps at most ${MOST_PLACES}`);
  return [...places.values()];
}

/** As far as the tow could get before the forecast ends. */
export function forecastReachNm({ legs }: Passage): number {
  const speedsKnots = legs.map(({ speedKnots = UNSTATED_SPEED_KNOTS, groundSpeedKnots = 0 }) =>
    Math.max(speedKnots, groundSpeedKnots),
  );
  return (Math.max(0, ...speedsKnots) + SPEED_MARGIN_KNOTS) * FORECAST_DAYS * 24;
}

/** From the first water to the forecast's reach. */
export function forecastPlaces(passage: Passage): Position[] {
  const water = waterMarksNm(passage, forecastReachNm(passage));
  const [firstNm = 0, lastNm = 0] = [water[0], water.at(-1)];
  const offings = [
    water.find((alongNm) => alongNm >= firstNm + OFFING_NM),
    water.findLast((alongNm) => alongNm <= lastNm - OFFING_NM),
  ];
  const chosen: number[] = [];
  for (const [index, alongNm] of water.entries()) {
    const nextGapNm = (water[index + 1] ?? Infinity) - (chosen.at(-1) ?? -Infinity);
    if (nextGapNm > FORECAST_SPACING_NM || offings.includes(alongNm)) chosen.push(alongNm);
  }
  return placesAt(
    passage,
    chosen.map((alongNm) => ({ alongNm, gridDeg: ROUNDING_DEG })),
  );
}

/** One for each equal part of the route, in the most open water near its middle: a sheltered cell would understate the rest. */
export function historyPlaces(passage: Passage, coast: Coastline, spacingNm: number): Position[] {
  const water = waterMarksNm(passage);
  const profile = landProfile(passage, coast);
  const parts = Math.ceil(passage.distanceNm / spacingNm);
  const partNm = passage.distanceNm / parts;
  const marks = range(parts).flatMap((part) => {
    const offNm = (alongNm: number): number => Math.abs(alongNm - (part + 0.5) * partNm);
    const inPart = water.filter((alongNm) => offNm(alongNm) <= partNm / 2).sort((a, b) => offNm(a) - offNm(b));
    const near = inPart.filter((alongNm) => offNm(alongNm) <= spacingNm * SLACK_SHARE);
    const roomNm = (alongNm: number): number => Math.min(OPEN_WATER_NM, landAtNm(profile, alongNm) || 0);
    // Where the middle is land, the water on each side of it has a place of its own.
    const shores = [
      inPart.find((alongNm) => alongNm < (part + 0.5) * partNm),
      inPart.find((alongNm) => alongNm > (part + 0.5) * partNm),
    ];
    return (near.length > 0 ? [maxBy(near, roomNm)] : shores).flatMap((alongNm) =>
      // On the grid, a place survives a small change of route, and so does what was cached for it.
      alongNm === undefined
        ? []
        : { alongNm, gridDeg: roomNm(alongNm) === OPEN_WATER_NM ? ERA5_GRID_DEG : ROUNDING_DEG },
    );
  });
  return placesAt(passage, marks);
}
