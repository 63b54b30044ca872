import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, missing, type Missing } from '../checks/missing.ts';
import { figure, given, method, override } from '../checks/working.ts';
import { memory, serialOf } from '../remembered.ts';
import { boxesHold } from '../route/boxes.ts';
import type { Box } from '../route/coastline.ts';
import type { Position } from '../route/geodesy.ts';
import { formatBrief } from '../text/format.ts';
import { formatPosition } from '../text/position-text.ts';
import { BASIN_LIMITS } from '../weather/cyclones.ts';
import { CHANCE_OF_LIMIT } from '../weather/extremes.ts';
import type { TowLimits } from '../weather/limits.ts';
import type { Sailing } from './paces.ts';
import { chanceOfMeeting, cycloneSeasons } from './season.ts';
import type { RouteSeaway } from './seaway.ts';

const WESTERLIES_FROM_DEG = 30;
const WARNING_CHANCE_PERCENT = 10;

/** Where Towplan asks about ice. It is a prompt, and no map of the ice. */
const ICE_PROMPTS: Box[] = [
  { west: -180, east: 180, south: 60, north: 90 },
  { west: -180, east: 180, south: -90, north: -45 },
  { west: 9, east: 31, south: 53.5, north: 60 },
  { west: -96, east: -38, south: 41, north: 60 },
  { west: 27, east: 55, south: 44, north: 48 },
  { west: 117, east: 180, south: 37, north: 60 },
  { west: -180, east: -145, south: 54, north: 60 },
];

const DEPRESSION_LIMIT = method(
  `ISC 1.4.16 gives travelling depressions no limits. Towplan asks for evidence that they are absent beyond ${WESTERLIES_FROM_DEG}° of latitude.`,
);

const rememberedFirst = memory<Position | undefined>(2);

const firstWhere = ({ passage: { surveys } }: Sailing, holds: (position: Position) => boolean): Position | undefined =>
  rememberedFirst(surveys, serialOf(holds), () => surveys.find(({ track }) => track.some(holds))?.track.find(holds));

const isInWesterlies = ({ lat }: Position): boolean => Math.abs(lat) > WESTERLIES_FROM_DEG;
const mayHaveIce = (position: Position): boolean => boxesHold(ICE_PROMPTS, position);

/** It binds a benign area, and is advice elsewhere. */
function clearOfCyclones(sailing: Sailing, seaway: RouteSeaway | Missing): Finding {
  const { benignArea } = sailing.weather;
  const subject: Subject = {
    id: 'plan.area.cyclones',
    title: 'Voyage is clear of the cyclone seasons',
    clause: benignArea ? 'ISC 1.4.16' : 'BKI 3.D.2.1.2',
    field: benignArea ? 'weather.benignArea' : 'route.departureUtc',
    weight: benignArea ? 'always-binding' : 'advice',
  };
  if (isMissing(seaway)) return awaiting(subject, seaway);
  const crossed = cycloneSeasons(sailing, seaway.whole.paces);
  if (crossed.length === 0) return condition(subject, true, '', [BASIN_LIMITS]);
  if (sailing.departureMs === undefined) return awaiting(subject, missing('route.departureUtc'));
  const names = crossed.map(({ basin, isPeak }) => `${basin.name}${isPeak ? ', at its peak' : ''}`).join('; ');
  const remedy = benignArea
    ? 'Withdraw the declaration, or sail in another season.'
    : 'Sail in another season, or plan for a cyclone.';
  return condition(subject, false, `The voyage meets a cyclone season: ${names}. ${remedy}`, [BASIN_LIMITS]);
}

function clearOfDepressions(sailing: Sailing): Finding {
  const { benignArea, areaEvidence } = sailing.weather;
  const subject: Subject = {
    id: 'plan.area.depressions',
    title: 'Benign area is clear of travelling depressions',
    clause: 'ISC 1.4.16',
    field: 'weather.areaEvidence',
    weight: 'always-binding',
  };
  if (!benignArea) return notApplicable(subject, 'The route is not declared a benign area.');
  const poleward = firstWhere(sailing, isInWesterlies);
  if (!poleward) return condition(subject, true, '', [DEPRESSION_LIMIT]);
  const found = `At ${formatPosition(poleward)} the route is in the latitudes of travelling depressions.`;
  if (!areaEvidence?.trim()) return awaiting(subject, missing('weather.areaEvidence'), found);
  return condition(subject, true, found, [
    DEPRESSION_LIMIT,
    override(`${found} They are taken as absent on this evidence: ${areaEvidence}`),
  ]);
}

function clearOfIce(sailing: Sailing): Finding {
  const { ice, iceRemarks } = sailing.weather;
  const subject: Subject = {
    id: 'plan.area.ice',
    title: 'Route is clear of ice',
    clause: 'BKI 3.D.2.1.2',
    field: 'weather.ice',
    weight: 'always-binding',
  };
  if (ice === 'expected')
    return condition(
      subject,
      false,
      'Towplan’s resistance, holding and gear do not cover a tow in ice. Choose another route or season.',
    );
  if (ice) {
    const stated = ice === 'none' ? 'no ice is expected' : 'the route keeps clear of the ice';
    return condition(subject, true, '', [
      override(
        `The user states that ${stated}${iceRemarks?.trim() ? ` (${iceRemarks})` : ''}. Towplan has no ice data.`,
      ),
    ]);
  }
  const cold = firstWhere(sailing, mayHaveIce);
  return cold
    ? awaiting(subject, missing('weather.ice'), `Sea ice or icebergs may occur near ${formatPosition(cold)}.`)
    : notApplicable(subject, 'The route keeps out of the waters in which Towplan asks about ice.');
}

function limitIsRare(seaway: RouteSeaway | Missing, { underWay: { waveHeightM } }: TowLimits): Finding {
  return atLeast({
    id: 'plan.area.limit',
    title: 'Chance of meeting the wave limit in this season',
    clause: 'BKI 3.B.3.2',
    field: 'route.departureUtc',
    weight: 'advice',
    unit: '%',
    required: ifKnown(seaway, ({ whole }) =>
      figure(
        given(
          `Chance of meeting Hs ${formatBrief(waveHeightM)} m`,
          'Pl',
          100 * chanceOfMeeting(waveHeightM, whole.paces),
          '%',
        ),
        CHANCE_OF_LIMIT,
        ...whole.assumptions,
      ),
    ),
    provided: figure(given('Chance at which Towplan warns', 'Pw', WARNING_CHANCE_PERCENT, '%')),
    remedy: () =>
      `The tow may well meet seas over ${formatBrief(waveHeightM)} m unless it waits or shelters. Choose a calmer month, or replay the voyage to see what sheltering gains.`,
  });
}

export const stormAndIceChecks = (sailing: Sailing, seaway: RouteSeaway | Missing, limits: TowLimits): Finding[] => [
  clearOfCyclones(sailing, seaway),
  clearOfDepressions(sailing),
  clearOfIce(sailing),
  limitIsRare(seaway, limits),
];
