import { atLeast, condition, explainedBy, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, type Missing } from '../checks/missing.ts';
import { figure, given, method, override, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Call } from '../route/calls.ts';
import type { Passage } from '../route/passage.ts';
import { isEnd } from '../route/port-stations.ts';
import { depthNeeded } from '../rules/towplan/port-suitability.ts';
import type { AssessedPort, ShelterAssessment } from './shelter.ts';

const OWN_PERIOD = override('The period for which the weather can be reliably forecast is the user’s own figure.');
const STARTING_PERIOD = method(
  `BKI does not say how long weather can be reliably forecast. Towplan takes ${PASSAGE_DEFAULTS.forecastHours} h.`,
);

export const portFaults = ({ faults, isShelter, access }: AssessedPort, hasRoute: boolean): string[] =>
  isShelter && !access && hasRoute ? [...faults, 'no way to it by sea'] : faults;

function portsSuit(plan: Plan, { ports }: ShelterAssessment, { distanceNm }: Passage): Finding {
  const used = ports.filter(({ port }) => port.roles.length > 0);
  const flagged = used.filter((port) => portFaults(port, distanceNm > 0).length > 0);
  const subject: Subject = {
    id: 'plan.shelter.ports',
    title: 'Ports are deep and sheltered enough',
    clause: 'ISC 1.6.1(4)',
    field: flagged[0] ? `route.ports.${flagged[0].port.id}.channelDepthM` : 'route.ports',
    weight: 'advice',
  };
  if (used.length === 0) return notApplicable(subject, 'No port is marked.');
  const needed = known(depthNeeded(plan));
  if (flagged.length > 0) {
    const faults = flagged.map(
      (port) =>
        `${port.name}: ${portFaults(port, distanceNm > 0).join(', ')}${port.serves ? '' : ', so it is not counted as shelter'}.`,
    );
    return explainedBy(condition(subject, false, faults.join(' ')), needed);
  }
  const unknown = used.flatMap(({ port }) => [
    ...((port.channelDepthM ?? port.anchorageDepthM) === undefined ? [`route.ports.${port.id}.channelDepthM`] : []),
    ...(port.shelter === undefined ? [`route.ports.${port.id}.shelter`] : []),
  ]);
  if (needed && unknown.length === 0) return explainedBy(condition(subject, true, ''), needed);
  const message = needed ? 'Type each port’s depth and shelter, or load the World Port Index.' : '';
  return { ...condition(subject, false, message), status: 'missing', missingInputs: needed ? [] : ['tow.draughtM'] };
}

/** A refuge that is too shallow is passed by. A port that the tow must use cannot be. */
function callsAreDeepEnough(plan: Plan, { ports }: ShelterAssessment, calls: Call[]): Finding {
  const sounded = ports
    .filter(({ port }) => isEnd(port) || calls.some((call) => call.port === port))
    .map(({ name, port }) => ({
      name,
      id: port.id,
      depthM: Math.max(port.channelDepthM ?? 0, port.anchorageDepthM ?? 0),
    }))
    .filter(({ depthM }) => depthM > 0);
  const least = maxBy(sounded, ({ depthM }) => -depthM);
  return atLeast({
    id: 'plan.depth.ports',
    title: 'Depth at the ports of call',
    clause: 'ISC 1.6.1(4)',
    field: least ? `route.ports.${least.id}.channelDepthM` : 'route.ports',
    weight: 'always-binding',
    exemption: !least && 'No depth is known for a port that the tow leaves, reaches or calls at.',
    unit: 'm',
    required: depthNeeded(plan),
    provided: figure(given(`The deeper of channel and anchorage at ${least?.name}`, 'dp', least?.depthM ?? NaN, 'm')),
    pending: plan.tug.draughtM === undefined ? missing('tug.draughtM') : undefined,
    remedy: () =>
      `${least?.name} is too shallow. Correct its depths from the chart, with any tide that the tow waits for, or use another port.`,
  });
}

/** It binds only a plan that says it sails on a forecast. A voyage short enough as a whole needs no refuge, unless an end is known to be no shelter. */
function withinForecast(plan: Plan, { exposure, ports }: ShelterAssessment, duration: Figure | Missing): Finding {
  const between = known(exposure)?.exposed;
  const isEndUnfit = ports.some(({ port, serves }) => isEnd(port) && !serves);
  const shorter = between && !isMissing(duration) && between.value < duration.value ? between : duration;
  const { forecastHours } = plan.passage;
  const period = given('Reliable forecast period', 'Tf', forecastHours ?? PASSAGE_DEFAULTS.forecastHours, 'h');
  return atLeast({
    id: 'plan.shelter.forecast',
    title: 'Refuges lie within the forecast period',
    clause: 'BKI 3.D.2.3.5',
    field: 'passage.forecastHours',
    weight: 'always-binding',
    exemption: !plan.weather.weatherRestricted && 'The plan does not rely on sailing on a forecast.',
    unit: 'h',
    strictly: true,
    required: isEndUnfit ? ifKnown(exposure, ({ exposed }) => exposed) : shorter,
    provided: figure(period, forecastHours === undefined ? STARTING_PERIOD : OWN_PERIOD),
    pending: plan.route.contingencyHours === undefined ? missing('route.contingencyHours') : undefined,
    remedy: () =>
      'The tow cannot get from refuge to refuge within one forecast. Name more refuges, or do not rely on a forecast.',
  });
}

export const shelterChecks = (
  plan: Plan,
  { passage, calls }: { passage: Passage; calls: Call[] },
  shelter: ShelterAssessment,
  duration: Figure | Missing,
): Finding[] => [
  portsSuit(plan, shelter, passage),
  callsAreDeepEnough(plan, shelter, calls),
  withinForecast(plan, shelter, duration),
];
