import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Assessment } from '../assessment/assess.ts';
import { ifKnown, isMissing, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { ReplayTerms } from '../plan/replay-schema.ts';
import { sailingModel, speedMadeGoodKnots, type SailingModel } from '../towing/sailing.ts';
import { stagesOf, type Stage } from './course.ts';
import { HOURS_PER_DAY } from '../units.ts';

/** Everything of a plan that a replay depends on, but for the lie of the route. */
interface Inputs {
  model: SailingModel;
  terms: ReplayTerms;
  burn: { towingTPerDay: number; portTPerDay: number } | undefined;
}

/** Plain data, which a worker can be sent. */
export interface ReplaySetup extends Inputs {
  stages: Stage[];
  fingerprint: string;
}

const MOST_WAIT_HOURS = 30 * HOURS_PER_DAY;
/** A voyage is given up after this many times its steaming time in still water, with its stays and the longest wait. */
const PATIENCE = 4;
const STILL = { waveHeightM: 0, waveFromDeg: NaN, windMps: 0, windFromDeg: NaN, currentKnots: 0, currentToDeg: NaN };

function inputsOf({ plan, passage, pull, seaway, limits, cargo }: Assessment): Inputs | Missing {
  const model = ifKnown(pull.convoy, (convoy) => sailingModel(convoy) ?? missing('tug.freeSpeedKnots'));
  if (isMissing(model) || isMissing(seaway)) return missingFrom(seaway, model);
  const stillHours = sumOf(
    passage.legs,
    ({ line, speedKnots = NaN }) => line.distanceNm / speedMadeGoodKnots(model, speedKnots, 0, STILL),
  );
  if (!Number.isFinite(stillHours)) return missing('tug.bollardPullKN');
  const lashingWaveHeightM = plan.weather.limits.lashingWaveHeightM ?? cargo.highestWaveHeightM;
  const { towingTPerDay, portTPerDay } = plan.fuel;
  const mostDays = Math.ceil((PATIENCE * stillHours + passage.stayHours + MOST_WAIT_HOURS) / HOURS_PER_DAY);
  return {
    model,
    terms: {
      underWay: limits.underWay,
      departure: limits.departure,
      gustMps: limits.gustMps,
      lashingWaveHeightM,
      designWaveHeightM: lashingWaveHeightM === undefined ? seaway.whole.timing?.designWave.value : undefined,
      foresightHours: plan.passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours,
      mostWaitHours: MOST_WAIT_HOURS,
      mostVoyageHours: mostDays * HOURS_PER_DAY,
    },
    burn: towingTPerDay === undefined ? undefined : { towingTPerDay, portTPerDay: portTPerDay ?? towingTPerDay },
  };
}

/** Figures are cut to six digits, since browsers differ in the last bits of a power or a sine. */
function fingerprintOf({ plan, passage, calls, shelter }: Assessment, inputs: Inputs): string {
  const route = [
    passage.legs.map((leg) => [
      [leg.from.lat, leg.from.lon, leg.to.lat, leg.to.lon, leg.type, leg.landStatus === 'over-land'],
      [leg.speedKnots, leg.current, leg.stayBeforeHours],
    ]),
    calls.filter(({ port }) => port).map(({ alongNm }) => alongNm),
    shelter.ports.filter(({ access }) => access).map(({ port }) => [port.lat, port.lon]),
    plan.weather.meanHeadCurrentKnots ?? 0,
  ];
  const json = JSON.stringify([route, inputs], (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toPrecision(6)) : value,
  );
  return bytesToHex(sha256(utf8ToBytes(json)));
}

export const replaySetup = (assessment: Assessment): ReplaySetup | Missing =>
  ifKnown(inputsOf(assessment), (inputs) => ({
    ...inputs,
    stages: stagesOf(assessment),
    fingerprint: fingerprintOf(assessment, inputs),
  }));

/** The inputs that a replay still waits for. */
export const replayNeeds = (assessment: Assessment): Missing => missingFrom(inputsOf(assessment));

/** Why the plan's replay no longer answers for it. Undefined while it does, and where there is none. */
export function whyOutOfDate(assessment: Assessment): string | undefined {
  const { replay, statistics } = assessment.plan.weather;
  if (!replay) return undefined;
  if (statistics && statistics.recordId !== replay.recordId)
    return 'The plan now holds other past weather than was replayed.';
  const inputs = inputsOf(assessment);
  return isMissing(inputs) || fingerprintOf(assessment, inputs) !== replay.fingerprint
    ? 'The route, refuges, tow, tug, fuel burn, limits, lashings or design wave have changed since this replay.'
    : undefined;
}
