// Reassessing after an edit. Every edit is to a value that the plan has not had, so no whole result can be recalled.
import { greatest, max, shuffler } from 'd3-array';
import { loadAtlas } from '../../dist/data/index.js';
import { valueAt, withValueAt } from '../../dist/planning-core/plan/paths.js';
import { dropStaleLegFacts, moveWaypoint } from '../../dist/planning-core/route/route-edit.js';
import { formatIsoUtc } from '../../dist/planning-core/text/time-text.js';
import { callAfresh, clockAndCpu, median, shown, timed } from './measure.js';
import { assessedForScreen } from './on-screen.js';
import { loadedBarge, TOWS } from './plans.js';

const [FIELD_TARGET_MS, MOVE_TARGET_MS] = [16, 100];
const [WARM_UP_ROUNDS, ROUNDS] = [20, 25];
/** About 2 NM. */
const DRAG_DEG = 0.03;
const MS_PER_DAY = 86_400_000;

let seed = 8;
const shuffled = shuffler(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);

const changed = (path, change) => (plan) => withValueAt(plan, path, change(valueAt(plan, path)));
const raised = (path) => changed(path, (value) => value * 1.002);

export const FIELD_EDITS = {
  Title: changed('title', (title) => `${title}.`),
  'Waypoint’s name': changed('route.waypoints.w7.name', (name) => `${name}.`),
  'Charted depth of a leg': raised('route.waypoints.w3.legChartedDepthM'),
  'Planned speed': raised('route.speedKnots'),
  Departure: changed('route.departureUtc', (utc) => formatIsoUtc(Date.parse(utc) + MS_PER_DAY)),
  Draught: raised('tow.draughtM'),
  Breadth: raised('tow.breadthM'),
  'Bollard pull': raised('tug.bollardPullKN'),
  'Towline’s breaking load': raised('gear.mainTowline.mblKN'),
  'Cargo mass': raised('cargo.c7.massT'),
  'Lashing angle': raised('cargo.c7.lashings.l1.elevationDeg'),
  'Fuel burnt': raised('fuel.towingTPerDay'),
};

/** Another waypoint each round, so that open sea, straits and the waters off a refuge all take their turn. */
export function moved(plan, round) {
  const { id, lat, lon } = plan.route.waypoints[(37 * round + 5) % plan.route.waypoints.length];
  const route = moveWaypoint(plan.route, id, { lat: lat + DRAG_DEG, lon: lon - DRAG_DEG });
  return { ...plan, route: dropStaleLegFacts(plan.route, route) };
}

export async function timeEdits(tow) {
  const atlas = await loadAtlas();
  let plan = loadedBarge(tow);
  const { result: first, ...opening } = timed(() => assessedForScreen(plan, atlas));
  function timeEach(edits) {
    const runs = Object.fromEntries(Object.keys(edits).map((name) => [name, []]));
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      // In a fixed order the collector's pauses would fall on the same edits in every round.
      for (const [name, edit] of shuffled(Object.entries(edits))) {
        const { ms, cpuMs } = timed(() => assessedForScreen((plan = edit(plan, round)), atlas));
        if (round >= WARM_UP_ROUNDS) runs[name].push({ ms, cpuMs });
      }
    }
    return Object.entries(runs).map(([name, all]) => ({
      name,
      ms: median(all, ({ ms }) => ms),
      cpuMs: median(all, ({ cpuMs }) => cpuMs),
      slowestMs: max(all, ({ ms }) => ms),
    }));
  }
  const fields = timeEach(FIELD_EDITS);
  const [move] = timeEach({ 'Waypoint moved': moved });
  return { opening, checks: first.assessment.checks.length, fields, move };
}

export function measure() {
  const plans = Object.entries(TOWS).map(([basis, tow]) => ({
    basis,
    ...callAfresh(import.meta.url, 'timeEdits', tow),
  }));
  const fields = plans.flatMap(({ basis, fields }) => fields.map((field) => ({ ...field, basis })));
  const worst = greatest(fields, ({ ms }) => ms);
  const move = greatest(plans, ({ move }) => move.ms).move;
  const kindsOf = ({ opening, fields, move }) => [...fields, move, { name: 'First assessment', ...opening }];
  return {
    details: kindsOf(plans[0]).map(({ name }, index) => ({
      Edit: name,
      ...Object.fromEntries(
        plans.map((plan) => [`${plan.basis}, ${plan.checks} checks: ms (CPU)`, clockAndCpu(kindsOf(plan)[index])]),
      ),
    })),
    rows: [
      {
        work: 'Reassess after a field edit, 200 waypoints and 20 cargo items',
        measured: `median ${shown(median(fields, ({ ms }) => ms))} ms; worst kind ${shown(worst.ms)} ms (${worst.name.toLowerCase()}, ${worst.basis})`,
        target: `${FIELD_TARGET_MS} ms`,
        holds: worst.ms <= FIELD_TARGET_MS,
      },
      {
        work: 'Reassess after moving a waypoint',
        measured: `median ${shown(move.ms)} ms; slowest ${shown(max(plans, ({ move }) => move.slowestMs))} ms`,
        target: `${MOVE_TARGET_MS} ms`,
        holds: move.ms <= MOVE_TARGET_MS,
      },
    ],
  };
}
