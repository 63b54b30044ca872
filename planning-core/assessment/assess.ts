import type { Atlas } from '../atlas.ts';
import type { Check, PlainCheck, Verdict } from '../checks/check.ts';
import type { Finding } from '../checks/finding.ts';
import { known, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { flatMapped } from '../lists.ts';
import { condemnedTowline } from '../log/inspections.ts';
import { planFingerprint } from '../plan/fingerprint.ts';
import { atDeepestDraughts, linesOf } from '../plan/formation-members.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { withOnDemand } from '../remembered.ts';
import { callsOf, portApproaches, type Call } from '../route/calls.ts';
import { planPassage, type Passage } from '../route/passage.ts';
import {
  partsBetweenPorts,
  portStations,
  voyageEnds,
  type PortStation,
  type VoyageEnds,
} from '../route/port-stations.ts';
import { inputChecks } from '../rules/towplan/input-checks.ts';
import { LIKELY_SLIPS_ID, likelySlips } from '../rules/towplan/likely-slips.ts';
import { routeChecks } from '../rules/towplan/route-checks.ts';
import { tugAloneFindings } from '../tug/tug-alone.ts';
import { assessTugFitness, type TugFitness } from '../tug/tug-fitness.ts';
import { MS_PER_HOUR } from '../units.ts';
import { towLimits, type TowLimits } from '../weather/limits.ts';
import { areaChecks } from './area-checks.ts';
import { assessCargo, type CargoAssessment } from './cargo.ts';
import { assessCatenary, type CatenaryAssessment } from './catenary.ts';
import { assessDepths, type Depths } from './depths.ts';
import { assessFormation, type FormationAssessment } from './formation.ts';
import { assessFuel, type FuelAssessment } from './fuel.ts';
import { assessGear, type GearAssessment } from './gear.ts';
import { loadOn } from './line-load.ts';
import { assessMotions, type MotionsAssessment } from './motions.ts';
import type { Sailing } from './paces.ts';
import { assessPull, type PullAssessment } from './pull.ts';
import { assessSeaRoom, type SeaRoom } from './sea-room.ts';
import { assessSeaway, roughestMeanWeather, ruleDuration, type RouteSeaway } from './seaway.ts';
import { shelterChecks } from './shelter-checks.ts';
import { assessShelter, type ShelterAssessment } from './shelter.ts';
import { speedChecks } from './speed-checks.ts';
import { assessStability, type StabilityAssessment } from './stability.ts';
import { stormAndIceChecks } from './storm-and-ice-checks.ts';
import { checkMaker, governingCheck, verdictOf } from './verdict.ts';

export const TOPICS = {
  route: 'Route',
  pull: 'Bollard pull',
  speed: 'Speed',
  area: 'Area and season',
  gear: 'Towline and gear',
  formation: 'Multiple tow',
  tug: 'The tug’s fitness',
  motions: 'Motions and heavy seas',
  cargo: 'Lashing',
  stability: 'Stability, trim and anchor',
  shelter: 'Refuges',
  seaRoom: 'Sea room and depth',
  fuel: 'Fuel',
  inputs: 'The plan itself',
} as const;

export type Topic = keyof typeof TOPICS;

/** Everything that the screen, the documents and the command line show of a plan. */
export interface Assessment {
  plan: Plan;
  fingerprint: string;
  verdict: Verdict;
  checks: Check[];
  checksByTopic: Record<Topic, Check[]>;
  governing: Check | undefined;
  passage: Passage;
  stations: PortStation[];
  calls: Call[];
  ends: VoyageEnds;
  pull: PullAssessment;
  sailing: Sailing;
  seaway: RouteSeaway | Missing;
  duration: Figure | Missing;
  limits: TowLimits;
  gear: GearAssessment;
  catenary: CatenaryAssessment;
  formation: FormationAssessment;
  tug: TugFitness;
  motions: MotionsAssessment;
  cargo: CargoAssessment;
  stability: StabilityAssessment;
  shelter: ShelterAssessment;
  seaRoom: SeaRoom;
  depths: Depths;
  fuel: FuelAssessment;
}

/** A tug alone has no voyage, so only its own checks are kept, with any fault in its inputs. */
function checksOfTopics(plan: Plan, findings: Record<Topic, Finding[]>): Record<Topic, Check[]> {
  const isOfTug = (topic: string, { id, status, weight }: Finding): boolean =>
    topic === 'tug' || (topic === 'inputs' && (weight !== 'advice' || id === LIKELY_SLIPS_ID) && status !== 'pass');
  const checkOf = checkMaker(plan);
  const entries = Object.entries(findings).map(([topic, found]) => [
    topic,
    (plan.fleetRecord === 'tug' ? found.filter((finding) => isOfTug(topic, finding)) : found).map(checkOf),
  ]);
  return Object.fromEntries(entries) as Record<Topic, Check[]>;
}

/** Parts of the result are worked out when first read, so `plan` must not be changed while the result is in use. */
export function assess(plan: Plan, atlas: Atlas): Assessment {
  const passage = planPassage(plan.route, atlas);
  const stations = portStations(plan.route, passage);
  const ends = voyageEnds(stations, passage);
  const calls = callsOf(passage, stations);
  const voyage = { passage, stations, calls, ends };
  const { departureMs } = passage;
  const sailing = {
    passage,
    weather: plan.weather,
    departureMs,
    contingencyHours: plan.route.contingencyHours ?? 0,
    atlas,
  };
  const pull = assessPull(plan, roughestMeanWeather(sailing));
  const seaway = assessSeaway(sailing, partsBetweenPorts(stations, ends, passage.distanceNm), pull.convoy);
  const duration = ruleDuration(seaway, pull.convoy, passage.stayHours, plan.route.contingencyHours);
  const gear = assessGear(plan, pull, duration);
  const stability = assessStability(plan, duration);
  const deepest = atDeepestDraughts(plan);
  const shelter = assessShelter(deepest, passage, stations, calls, seaway, atlas.coast);
  const motions = assessMotions(plan, { pull, seaway, duration, shelter });
  const cargo = assessCargo(plan, { duration, design: motions.design });
  const limits = towLimits(plan.weather, pull.designWeather, pull.goingAstern, cargo.limitingWaveHeightM);
  const hours = known(duration)?.value;
  const endMs = departureMs === undefined || hours === undefined ? undefined : departureMs + hours * MS_PER_HOUR;
  const isTugAlone = plan.fleetRecord === 'tug';
  const tug = assessTugFitness({
    tug: plan.tug,
    gear: plan.gear,
    bollardPull: pull.bollardPull,
    voyage: isTugAlone ? undefined : { plan, passage, shelter, duration, endMs },
  });
  const approaches = portApproaches(passage, stations, calls, plan.passage.approachNm ?? PASSAGE_DEFAULTS.approachNm);
  const seaRoom = assessSeaRoom(plan, passage, approaches, pull, atlas.coast);
  const depths = assessDepths(deepest, passage, approaches, atlas);
  const catenary = assessCatenary(plan, loadOn(linesOf(plan)[0], plan, pull), gear, seaway, depths);
  const fuel = assessFuel(plan, voyage, pull.convoy, seaway);
  const formation = assessFormation(plan, { voyage, pull, seaway, duration, depths, gear, catenary });
  const findings: Record<Topic, Finding[]> = {
    route: routeChecks(plan.route, passage, stations),
    pull: pull.findings,
    speed: speedChecks(plan, passage, pull.convoy, seaway),
    area: [...areaChecks(plan, passage, seaway, atlas.coast), ...stormAndIceChecks(sailing, seaway, limits)],
    gear: [...gear.findings, ...catenary.findings, ...condemnedTowline(plan)],
    formation: formation.findings,
    tug: isTugAlone ? [...tug.findings, ...tugAloneFindings(plan, tug)] : tug.findings,
    motions: motions.findings,
    cargo: flatMapped(cargo.items, ({ findings }) => findings),
    stability: stability.findings,
    shelter: shelterChecks(deepest, voyage, shelter, duration),
    seaRoom: [...seaRoom.findings, ...depths.findings],
    fuel: fuel.findings,
    inputs: [...inputChecks(plan), ...likelySlips(plan, atlas.coast)],
  };
  const checksByTopic = checksOfTopics(plan, findings);
  const checks = flatMapped(Object.values(checksByTopic), (ofTopic) => ofTopic);
  const assessed = {
    plan,
    verdict: verdictOf(checks),
    checks,
    checksByTopic,
    governing: governingCheck(checks),
    passage,
    stations,
    calls,
    ends,
    pull,
    sailing,
    seaway,
    duration,
    limits,
    gear,
    catenary,
    formation,
    tug,
    motions,
    cargo,
    stability,
    shelter,
    seaRoom,
    depths,
    fuel,
  };
  return withOnDemand(assessed, { fingerprint: () => planFingerprint(plan) });
}

/** The part of an assessment that other programs may rely on. It is what `towplan assess --json` prints. */
export interface AssessmentSummary {
  verdict: Verdict;
  distanceNm: number;
  fingerprint: string;
  checks: PlainCheck[];
}

export function summaryOf({ verdict, passage, fingerprint, checks }: Assessment): AssessmentSummary {
  return { verdict, distanceNm: passage.distanceNm, fingerprint, checks: checks.map((check) => check.toJSON()) };
}
