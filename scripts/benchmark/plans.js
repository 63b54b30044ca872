// The plans that the benchmark works on, made from the examples.
import { readdirSync, readFileSync } from 'node:fs';
import { readPlan, writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { legLine } from '../../dist/planning-core/route/geodesy.js';
import { stored } from '../../dist/planning-core/route/route-edit.js';

const FOLDER = new URL('../../data/examples/', import.meta.url);
const SUFFIX = '.towplan.json';

export const EXAMPLES = readdirSync(FOLDER).map((file) => file.replace(SUFFIX, ''));
export const example = (name) => readPlan(readFileSync(new URL(name + SUFFIX, FOLDER)));

/** A plan of its own for each `serial`: every leg is new, and so are the draught, the pull and each cargo mass. */
export function varied(plan, serial) {
  const { route, tow, tug, cargo } = plan;
  const [shiftDeg, factor] = [serial / 50_000, 1 + serial / 5000];
  const waypoints = route.waypoints.map((at) => ({ ...at, ...stored({ lat: at.lat + shiftDeg, lon: at.lon }) }));
  return {
    ...plan,
    route: { ...route, waypoints },
    tow: { ...tow, draughtM: tow.draughtM * factor },
    tug: { ...tug, bollardPullKN: tug.bollardPullKN && tug.bollardPullKN * factor },
    cargo: cargo.map((item) => ({ ...item, massT: item.massT * factor })),
  };
}

/** The examples whose barge, tug and sea-fastening are used. BKI's works its motions from wave spectra. */
export const TOWS = { ISC: 'barge-batam-balikpapan', BKI: 'controlled-transport-jakarta-makassar' };

/** Rotterdam to Aliağa along the coast, with eight refuges and a call for fuel. Each leg has its own charted depth. */
export function coastalRoute(count) {
  const { route } = example('dead-ship-rotterdam-aliaga');
  const legs = route.waypoints
    .slice(1)
    .map((to, index) => ({ to, line: legLine(route.waypoints[index], to), parts: 1 }));
  const partNm = ({ line, parts }) => line.distanceNm / parts;
  for (let made = route.waypoints.length; made < count; made++)
    legs.reduce((longest, leg) => (partNm(leg) > partNm(longest) ? leg : longest)).parts++;
  const added = ({ to, line, parts }) =>
    Array.from({ length: parts - 1 }, (_, index) => ({
      id: `${to.id}x${index}`,
      ...stored(line.positionAt((line.distanceNm * (index + 1)) / parts)),
      legChartedDepthM: to.legChartedDepthM + index + 1,
    }));
  return { ...route, waypoints: [route.waypoints[0], ...legs.flatMap((leg) => [...added(leg), leg.to])] };
}

/** No two are alike, and the deck carries about the example's load however many there are. */
function deckCargo(models, count) {
  const columns = Math.ceil(Math.sqrt(count / 4));
  const rows = Math.ceil(count / columns);
  const [lengthM, breadthM] = [64 / rows, 21 / columns];
  return Array.from({ length: count }, (_, index) => {
    const model = models[index % models.length];
    const size = 0.7 + (0.2 * index) / count;
    return {
      ...model,
      id: `c${index + 1}`,
      name: `${model.name} ${index + 1}`,
      massT: (model.massT * models.length * size) / count,
      lengthM: lengthM * size,
      breadthM: breadthM * size,
      heightM: (model.heightM * size) / 2,
      cogAboveDeckM: (model.cogAboveDeckM * size) / 2,
      supportLengthM: 0.9 * lengthM * size,
      supportBreadthM: 0.9 * breadthM * size,
      cogForwardM: 0,
      lashings: model.lashings.map(({ tippingLeverM, ...set }) => ({
        ...set,
        tippingLeverM: tippingLeverM && breadthM * size,
      })),
      xM: (Math.floor(index / columns) - (rows - 1) / 2) * lengthM,
      yM: ((index % columns) - (columns - 1) / 2) * breadthM,
    };
  });
}

/** Read back from its own file, as a user's plan would be. */
export function loadedBarge(tow, { waypoints = 200, cargo = 20 } = {}) {
  const plan = example(tow);
  const fuel = { ...plan.fuel, departureT: 600 };
  const gear = { ...plan.gear, mainTowline: { ...plan.gear.mainTowline, paidOutM: 150 } };
  return readPlan(
    writePlan({ ...plan, fuel, gear, route: coastalRoute(waypoints), cargo: deckCargo(plan.cargo, cargo) }),
  );
}
