import { atLeast, type Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { figure, given, method, step, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import type { Coastline } from '../route/coastline.ts';
import { landProfile, profileWithin, spansNearerThan, type LandSample } from '../route/land-profile.ts';
import type { Span } from '../route/leg-survey.ts';
import type { Passage } from '../route/passage.ts';
import { spanLengthNm, spansOutside } from '../route/spans.ts';
import { ISC_WEATHER } from '../rules/isc/bollard-pull.ts';
import { formatNumber } from '../text/format.ts';
import { holdingDrift, ownDrift, partedDrift } from '../towing/drift.ts';
import { seaWithWindM } from '../towing/speed.ts';
import { MPS_PER_KNOT } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import type { PullAssessment } from './pull.ts';

export interface Shortfall extends Span {
  nearest: LandSample;
}

export interface DriftCase {
  drift: Figure;
  /** The distance drifted in the storm. */
  room: Figure;
  /** Outside the port approaches. */
  shortfalls: Shortfall[];
}

export interface SeaRoom {
  profile: LandSample[];
  approaches: Span[];
  /** Outside the port approaches. */
  nearest: LandSample | undefined;
  storm: HeadWeather;
  stormHours: number;
  holding: DriftCase | Missing;
  parted: DriftCase | Missing;
  findings: Finding[];
}

export const DRIFT_CASES = { holding: 'tug holding', parted: 'line parted' } as const;

const LEE_SHORE = method(
  'The storm is taken to blow towards the nearest land, wherever that lies. Reefs, shoals, platforms and islets that the built-in coast omits are not counted.',
);

const nearestOf = (samples: LandSample[]): LandSample | undefined => maxBy(samples, ({ landNm }) => -landNm);

/** Infinite where the tug holds. */
export const hoursToShore = (landNm: number, { drift }: DriftCase): number =>
  drift.value > 0 ? landNm / drift.value : Infinity;

function driftCase(drift: Figure, Tst: number, openWater: LandSample[][]): DriftCase {
  const V = drift.value;
  const room = figure(step('Distance drifted in the storm', 'Sd = V × Tst', { V, Tst }, V * Tst, 'NM'), drift);
  const shortfalls = openWater.flatMap((profile) =>
    spansNearerThan(profile, room.value).flatMap((span) => {
      const nearest = nearestOf(profileWithin(profile, span));
      return nearest ? [{ fromNm: span.fromNm, toNm: span.toNm, nearest }] : [];
    }),
  );
  return { drift, room, shortfalls };
}

function roomFinding(name: keyof typeof DRIFT_CASES, seaRoom: Omit<SeaRoom, 'findings'>): Finding {
  const { nearest, profile } = seaRoom;
  const shortNm = sumOf(known(seaRoom[name])?.shortfalls ?? [], spanLengthNm);
  return atLeast({
    id: `plan.sea-room.${name}`,
    title: `Sea room for the storm, ${DRIFT_CASES[name]}`,
    clause: 'BKI 3.B.5.3',
    field: 'passage.storm.windMps',
    weight: 'advice',
    exemption: profile.length > 0 && !nearest && 'The whole route is port approach.',
    unit: 'NM',
    required: ifKnown(seaRoom[name], ({ room }) => room),
    provided: nearest
      ? figure(
          given(`Least distance to land, at ${formatNumber(nearest.alongNm, 0)} NM`, 'Sl', nearest.landNm, 'NM'),
          LEE_SHORE,
        )
      : missing('route.waypoints'),
    remedy: () =>
      `For ${formatNumber(Math.ceil(shortNm), 0)} NM of the route the tow would be ashore before the storm ends. Stand farther off, or pass there only on a good forecast.`,
  });
}

const rememberedOpenWater = memory<{ openWater: LandSample[][]; nearest: LandSample | undefined }>(2);

export function assessSeaRoom(
  { passage: { storm: chosen } }: Plan,
  passage: Passage,
  approaches: Span[],
  { body, convoy }: PullAssessment,
  coast: Coastline,
): SeaRoom {
  const windMps = chosen.windMps ?? PASSAGE_DEFAULTS.stormWindMps;
  const storm = {
    windMps,
    waveHeightM: chosen.waveHeightM ?? seaWithWindM(windMps),
    currentMps: chosen.currentKnots === undefined ? ISC_WEATHER.currentMps : chosen.currentKnots * MPS_PER_KNOT,
  };
  const stormHours = chosen.hours ?? PASSAGE_DEFAULTS.stormHours;
  const profile = landProfile(passage, coast);
  const { openWater, nearest } = rememberedOpenWater(profile, JSON.stringify(approaches), () => {
    const open = spansOutside({ fromNm: 0, toNm: passage.distanceNm }, approaches).map((span) =>
      profileWithin(profile, span),
    );
    return { openWater: open, nearest: nearestOf(open.flatMap((samples) => nearestOf(samples) ?? [])) };
  });
  const parted =
    chosen.partedDriftKnots === undefined
      ? ifKnown(body, (towed) => partedDrift(towed, storm))
      : ownDrift('Drift with the line parted', 'Vp', chosen.partedDriftKnots);
  const estimatedHolding =
    isMissing(convoy) || isMissing(parted) ? missingFrom(convoy, parted) : holdingDrift(convoy, storm, parted);
  const holding =
    chosen.holdingDriftKnots === undefined
      ? estimatedHolding
      : ownDrift('Drift with the tug holding', 'Vh', chosen.holdingDriftKnots);
  const seaRoom = {
    profile,
    approaches,
    nearest,
    storm,
    stormHours,
    holding: ifKnown(holding, (drift) => driftCase(drift, stormHours, openWater)),
    parted: ifKnown(parted, (drift) => driftCase(drift, stormHours, openWater)),
  };
  return { ...seaRoom, findings: [roomFinding('holding', seaRoom), roomFinding('parted', seaRoom)] };
}
