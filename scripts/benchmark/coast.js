// Land crossings and distances to the coast, by Towplan and by plain Turf on the very same rings.
import { distance, lineIntersect, lineString, multiLineString, nearestPointOnLine } from '@turf/turf';
import { max, min, pairs, range } from 'd3-array';
import { buildCoastline } from '../../dist/planning-core/route/coastline.js';
import { legLine, sampleLine } from '../../dist/planning-core/route/geodesy.js';
import { nearestShorePosition, shoreDistanceNm } from '../../dist/planning-core/route/land-distance.js';
import { landSpans, TRACK_STEP_NM } from '../../dist/planning-core/route/leg-survey.js';
import { landOutlines } from '../natural-earth.js';
import { median, shown, timed } from './measure.js';
import { coastalRoute } from './plans.js';

const TARGET_RATIO = 100;
const SAME_WITHIN_NM = 0.01;
/** Turf takes about a second for each. */
const PLACES = 8;
const RUNS = 15;
/** Enough to put the route across capes and islands. */
const ASTRAY_DEG = 0.7;
const IN_NM = { units: 'nauticalmiles' };

const lonLat = ({ lat, lon }) => [lon, lat];
const medianMs = (work) => median(range(RUNS), () => timed(work).ms);
const farthestFromAnyNm = (points, others) =>
  max(points, (point) => min(others, (other) => distance(point, other, IN_NM)) ?? Infinity) ?? 0;

function compareCrossings(waypoints, coast, shores) {
  const legs = pairs(waypoints, (from, to) => legLine(from, to)).map((line) => ({
    line,
    track: sampleLine(line, TRACK_STEP_NM),
  }));
  const ownWork = () => legs.map(({ line, track }) => landSpans(line, track, coast));
  const wholeTrack = lineString(legs.flatMap(({ track }, index) => track.slice(index === 0 ? 0 : 1).map(lonLat)));
  const turf = timed(() => lineIntersect(wholeTrack, shores).features);
  const own = ownWork().flatMap((spans, index) => {
    const { line } = legs[index];
    const shoresNm = spans.flatMap(({ fromNm, toNm }) => [fromNm, toNm]).filter((nm) => nm > 0 && nm < line.distanceNm);
    return shoresNm.map((alongNm) => lonLat(line.positionAt(alongNm)));
  });
  const apartNm = Math.max(farthestFromAnyNm(own, turf.result), farthestFromAnyNm(turf.result, own));
  return {
    work: `Land crossings: ${own.length} found, ${turf.result.length} by Turf`,
    ms: medianMs(ownWork),
    turfMs: turf.ms,
    apartNm,
    isSame: own.length > 0 && own.length === turf.result.length && apartNm <= SAME_WITHIN_NM,
  };
}

/** Turf's earth is a sphere, so both nearest places are measured on that. */
function compareDistances(waypoints, coast, shores) {
  const places = range(PLACES).map((index) => waypoints[Math.floor(((index + 0.5) * waypoints.length) / PLACES)]);
  const turf = timed(() => places.map((place) => nearestPointOnLine(shores, lonLat(place))));
  const apartNm = max(places, (place, index) => {
    const offNm = (shore) => distance(lonLat(place), shore, IN_NM);
    return Math.abs(offNm(lonLat(nearestShorePosition(place, coast))) - offNm(turf.result[index]));
  });
  return {
    work: `Distance to the coast from ${PLACES} places`,
    ms: medianMs(() => places.map((place) => shoreDistanceNm(place, coast))),
    turfMs: turf.ms,
    apartNm,
    isSame: apartNm <= SAME_WITHIN_NM,
  };
}

export function measure() {
  const outlines = landOutlines();
  const { waypoints } = coastalRoute(200);
  const { result: coast, ms: indexMs } = timed(() => {
    const built = buildCoastline(outlines);
    shoreDistanceNm({ lat: 0, lon: 0 }, built);
    return built;
  });
  const shores = multiLineString(outlines);
  const astray = waypoints.map(({ lat, lon }) => ({ lat, lon: lon + ASTRAY_DEG }));
  const both = [compareCrossings(astray, coast, shores), compareDistances(waypoints, coast, shores)];
  const ratios = both.map(({ ms, turfMs }) => turfMs / ms);
  const isSame = both.every(({ isSame }) => isSame);
  return {
    details: both.map(({ work, ms, turfMs, apartNm }) => ({
      [`After ${shown(indexMs)} ms to index the coast`]: work,
      'Towplan, ms': shown(ms),
      'Turf, ms': shown(turfMs),
      'Greatest difference, NM': apartNm.toFixed(4),
    })),
    rows: [
      {
        work: 'Land crossing and distance to coast along a route',
        measured: `${ratios.map((ratio) => `${shown(ratio)} ×`).join(' and ')}; ${isSame ? 'the same' : 'DIFFERENT'} answers`,
        target: `${TARGET_RATIO} × Turf’s speed`,
        holds: isSame && min(ratios) >= TARGET_RATIO,
      },
    ],
  };
}
