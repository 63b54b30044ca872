import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, missing, missingFrom, need, type Missing, type With } from '../checks/missing.ts';
import { figure, given, method, override, step, withAssumption, type Figure } from '../checks/working.ts';
import { pairsOf, sumOf } from '../numeric.ts';
import type { Fuel } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Call } from '../route/calls.ts';
import type { Span } from '../route/leg-survey.ts';
import type { Passage } from '../route/passage.ts';
import { isEnd, type PortStation, type VoyageEnds } from '../route/port-stations.ts';
import { formatAtLeast } from '../text/format.ts';
import type { Convoy } from '../towing/speed.ts';
import { pacesWithin, steamingHours, type Pace } from './paces.ts';
import { HELD_TO_PLAN, PLANNED_SPEED, type RouteSeaway } from './seaway.ts';
import { HOURS_PER_DAY } from '../units.ts';

/** From one refuelling to the next. */
export interface FuelStage extends Span {
  name: string;
  /** Where the stage starts by refuelling. Undefined for the first. */
  call: Call | undefined;
  takenT: number;
  aboardT: number;
  steamingHours: number;
  /** At the stage's start and within it. */
  stayHours: number;
  burnT: number;
  contingencyT: number;
  reserveT: number;
  required: Figure;
  /** The fuel aboard along the stage. Empty until the fuel at departure is given. */
  levels: { alongNm: number; aboardT: number }[];
  /** Negative where the tug runs dry. */
  leftT: number;
}

export interface FuelAssessment {
  stages: FuelStage[] | Missing;
  findings: Finding[];
}

type Rates = With<Fuel, 'towingTPerDay'>;

const FUEL_METHOD = method(
  'The guidelines ask for enough fuel and give no figure, so the burn and the reserve are the user’s own. Each stage carries the whole contingency time at the towing rate. Fuel is taken on arrival, and a stay burns from it.',
);

function stageNeeds(
  fuel: Rates,
  Ts: number,
  Tp: number,
  Tc: number,
): Pick<FuelStage, 'burnT' | 'contingencyT' | 'reserveT' | 'required'> {
  const { towingTPerDay: qt, portTPerDay: qp = qt, reserveDays: Dr = 0, reservePercent: r = 0 } = fuel;
  const burn = step(
    'Fuel burnt',
    'Mb = (qt × Ts + qp × Tp) / 24',
    { qt, Ts, qp, Tp },
    (qt * Ts + qp * Tp) / HOURS_PER_DAY,
    't',
  );
  const contingency = step(
    'Fuel for the contingency time',
    'Mc = qt × Tc / 24',
    { qt, Tc },
    (qt * Tc) / HOURS_PER_DAY,
    't',
  );
  const [Mb, Mc] = [burn.result, contingency.result];
  const reserve = step(
    'Reserve',
    'Mr = max(qt × Dr, Mb × r / 100)',
    { qt, Dr, Mb, r },
    Math.max(qt * Dr, (Mb * r) / 100),
    't',
  );
  const Mr = reserve.result;
  const sum = step('Fuel needed at the start of the stage', 'M = Mb + Mc + Mr', { Mb, Mc, Mr }, Mb + Mc + Mr, 't');
  return { burnT: Mb, contingencyT: Mc, reserveT: Mr, required: figure(sum, burn, contingency, reserve, FUEL_METHOD) };
}

function levelsOver(span: Span, startT: number, fuel: Rates, paces: Pace[], stays: Call[]): FuelStage['levels'] {
  const levels = [{ alongNm: span.fromNm, aboardT: startT }];
  let aboardT = startT;
  for (const { fromNm, toNm, hours } of pacesWithin(paces, span)) {
    const stayHours = sumOf(stays, ({ alongNm, leaving }) =>
      alongNm >= fromNm && alongNm < toNm ? leaving.stayBeforeHours : 0,
    );
    if (stayHours > 0) levels.push({ alongNm: fromNm, aboardT: (aboardT -= stageNeeds(fuel, 0, stayHours, 0).burnT) });
    levels.push({ alongNm: toNm, aboardT: (aboardT -= (fuel.towingTPerDay * hours) / HOURS_PER_DAY) });
  }
  return levels;
}

function stagesOf(plan: Plan, fuel: Rates, seaway: RouteSeaway, calls: Call[], ends: VoyageEnds): FuelStage[] {
  const { departureT = 0, capacityT = departureT } = fuel;
  const stops = [
    { name: ends.from, alongNm: 0, call: undefined },
    ...calls.filter(({ waypoint }) => waypoint.refuels).map((call) => ({ ...call, call })),
    { name: ends.to, alongNm: Infinity, call: undefined },
  ];
  const stages: FuelStage[] = [];
  for (const [from, to] of pairsOf(stops)) {
    const span = { fromNm: from.alongNm, toNm: Math.min(to.alongNm, seaway.whole.distanceNm) };
    const broughtT = Math.max(0, stages.at(-1)?.leftT ?? departureT);
    const spaceT = Math.max(0, capacityT - broughtT);
    const takenT = from.call ? Math.min(spaceT, from.call.waypoint.fuelTakenT ?? spaceT) : 0;
    const stays = calls.filter(({ alongNm }) => alongNm >= from.alongNm && alongNm < to.alongNm);
    const hours = {
      steamingHours: steamingHours(seaway.whole.paces, span),
      stayHours: sumOf(stays, ({ leaving }) => leaving.stayBeforeHours),
    };
    const burnt = stageNeeds(fuel, hours.steamingHours, hours.stayHours, plan.route.contingencyHours ?? 0);
    const required = withAssumption(
      burnt.required,
      seaway.whole.balanceSpeed ? HELD_TO_PLAN : PLANNED_SPEED,
      from.call && !from.call.port
        ? override(`The tug is declared to refuel at ${from.name}, where no port is marked.`)
        : undefined,
    );
    const needs = { ...burnt, required };
    const aboardT = broughtT + takenT;
    const levels = fuel.departureT === undefined ? [] : levelsOver(span, aboardT, fuel, seaway.whole.paces, stays);
    stages.push({
      name: `${from.name} – ${to.name}`,
      call: from.call,
      ...span,
      takenT,
      aboardT,
      levels,
      ...hours,
      ...needs,
      leftT: aboardT - needs.burnT,
    });
  }
  return stages;
}

function stageFinding({ fuel }: Plan, stage: FuelStage, pending: Missing): Finding {
  const waypoint = stage.call?.waypoint;
  const fills = waypoint && stage.takenT < (waypoint.fuelTakenT ?? Infinity);
  return atLeast({
    id: `plan.fuel.${waypoint ? `from-${waypoint.id}` : 'departure'}`,
    title: `Fuel, ${stage.name}`,
    clause: 'ISC 1.6.1(4), 4.4.2',
    field: !waypoint ? 'fuel.departureT' : fills ? 'fuel.capacityT' : `route.waypoints.${waypoint.id}.fuelTakenT`,
    weight: 'always-binding',
    unit: 't',
    required: stage.required,
    provided:
      fuel.departureT === undefined
        ? missing('fuel.departureT')
        : figure(given('Fuel aboard at its start', 'Ma', stage.aboardT, 't')),
    pending,
    remedy: (requiredT) => `Start this stage with at least ${formatAtLeast(requiredT, 't')}, or refuel on the way.`,
  });
}

function bunkerPortsUsed(stations: PortStation[], calls: Call[], { distanceNm }: Passage): Finding {
  const onTheWay = stations.filter(({ port }) => port.roles.includes('bunker') && !isEnd(port));
  const passed = onTheWay.filter(({ port }) => !calls.some((call) => call.port === port && call.waypoint.refuels));
  const subject: Subject = {
    id: 'plan.fuel.bunker-ports',
    title: 'Route calls at its bunker ports',
    clause: 'ISC 1.6.1(4)',
    field: passed[0] ? `route.ports.${passed[0].port.id}.name` : 'route.ports',
    weight: 'advice',
  };
  if (onTheWay.length === 0 || distanceNm === 0) return notApplicable(subject, 'No bunker port lies on the way.');
  const names = passed.map(({ name }) => name).join('; ');
  return condition(
    subject,
    passed.length === 0,
    names && `No fuel is counted from ${names}, where the route does not stop. Call there from the port’s entry.`,
  );
}

export function assessFuel(
  plan: Plan,
  { passage, stations, calls, ends }: { passage: Passage; stations: PortStation[]; calls: Call[]; ends: VoyageEnds },
  convoy: Convoy | Missing,
  seaway: RouteSeaway | Missing,
): FuelAssessment {
  const fuel = need(plan.fuel, 'fuel', ['towingTPerDay']);
  const { reserveDays, reservePercent } = plan.fuel;
  const pending = missingFrom(
    need(plan.fuel, 'fuel', ['departureT']),
    (reserveDays ?? reservePercent) === undefined && missing('fuel.reserveDays'),
    ifKnown(convoy, ({ line }) => line ?? missing('tug.freeSpeedKnots')),
  );
  const advice = bunkerPortsUsed(stations, calls, passage);
  if (isMissing(fuel) || isMissing(seaway)) {
    const subject: Subject = {
      id: 'plan.fuel.departure',
      title: 'Fuel for the voyage',
      clause: 'ISC 1.6.1(4), 4.4.2',
      field: 'fuel.departureT',
      weight: 'always-binding',
    };
    return {
      stages: missingFrom(fuel, seaway),
      findings: [awaiting(subject, missingFrom(fuel, seaway, pending)), advice],
    };
  }
  const stages = stagesOf(plan, fuel, seaway, calls, ends);
  return { stages, findings: [...stages.map((stage) => stageFinding(plan, stage, pending)), advice] };
}
