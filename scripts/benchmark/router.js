// The sea router. It has no target. Each case runs in a process of its own, so that its first run is cold.
import { loadAtlas } from '../../dist/data/index.js';
import { legLine, roughDistanceNm, sampleLine } from '../../dist/planning-core/route/geodesy.js';
import { seaPath } from '../../dist/planning-core/routing/sea-distance.js';
import { proposeSeaRoute, rehearse } from '../../dist/planning-core/routing/sea-route.js';
import { callAfresh, clockAndCpu, median, timed } from './measure.js';
import { example } from './plans.js';

const ROTTERDAM = { lat: 51.92, lon: 4.5 };
const SINGAPORE = { lat: 1.25, lon: 103.85 };
const STATION_STEP_NM = 6;
const PORTS_PER_STATION = 3;
const WARM_RUNS = 3;

const route = (request) => (coast) => {
  const { distanceNm, waypoints } = proposeSeaRoute({ offingNm: 12, ...request }, coast);
  return `${distanceNm.toFixed(0)} NM, ${waypoints.length} waypoints`;
};

function refuges() {
  const { waypoints, ports } = example('dead-ship-rotterdam-aliaga').route;
  const stations = waypoints
    .slice(1)
    .flatMap((to, index) => sampleLine(legLine(waypoints[index], to, to.legType), STATION_STEP_NM));
  const queries = stations.flatMap((station) =>
    ports
      .toSorted((a, b) => roughDistanceNm(a, station) - roughDistanceNm(b, station))
      .slice(0, PORTS_PER_STATION)
      .map((port) => [port, station]),
  );
  return (coast, run) => {
    // Each run moves the stations, as an edit of the route would.
    for (const [port, { lat, lon }] of queries) seaPath(port, { lat: lat + run / 1000, lon }, coast);
    return `${queries.length} distances from ${ports.length} ports`;
  };
}

const REHEARSED = 'The same after the app’s warm-up';
const CASES = {
  'Rotterdam to Singapore by the Cape': route({ from: ROTTERDAM, to: SINGAPORE }),
  [REHEARSED]: route({ from: ROTTERDAM, to: SINGAPORE }),
  'The same with no offing': route({ from: ROTTERDAM, to: SINGAPORE, offingNm: 0 }),
  'The same by Suez': route({ from: ROTTERDAM, to: SINGAPORE, canals: { suez: true } }),
  'Rotterdam to New York': route({ from: ROTTERDAM, to: { lat: 40.68, lon: -74.03 } }),
  'Yokohama to San Francisco': route({ from: { lat: 35.43, lon: 139.7 }, to: { lat: 37.8, lon: -122.38 } }),
  'Refuges, Rotterdam to Aliağa': refuges(),
};

export async function timeCase(name) {
  const { coast } = await loadAtlas();
  if (name === REHEARSED) rehearse(coast);
  // The litter from loading the atlas is not the router's.
  globalThis.gc();
  const [first, ...warm] = Array.from({ length: 1 + WARM_RUNS }, (_, run) => timed(() => CASES[name](coast, run)));
  return {
    Router: name,
    Result: first.result,
    'First, ms (CPU)': clockAndCpu(first),
    'Again, ms (CPU)': clockAndCpu({ ms: median(warm, ({ ms }) => ms), cpuMs: median(warm, ({ cpuMs }) => cpuMs) }),
  };
}

export const measure = () => ({
  details: Object.keys(CASES).map((name) => callAfresh(import.meta.url, 'timeCase', name)),
});
