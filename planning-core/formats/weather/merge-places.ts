/** Joins the observations of one or more files into a series for each place. */
import { least } from 'd3-array';
import { InputError, atPlace } from '../../input-error.ts';
import { checkSampleCount } from '../../limits.ts';
import { MOST_POINTS } from '../../plan/statistics-schema.ts';
import { roughDistanceNm, type Position } from '../../route/geodesy.ts';
import { plural } from '../../text/format.ts';
import { formatPosition } from '../../text/position-text.ts';
import type { WeatherSeries } from '../../weather/series.ts';
import { onEvenSteps, stepsOf } from './even-steps.ts';
import { UNUSED_COLUMNS, type Observations } from './observations.ts';

/** A moored buoy swings about this much. */
const SAME_PLACE_NM = 2;
/** The cells of a wave model and a wind model that serve one point can lie this far apart. */
const COMPANION_REACH_NM = 45;

interface Place {
  position: Position | undefined;
  all: Observations[];
}

const apartNm = (a: Position | undefined, b: Position | undefined): number => (a && b ? roughDistanceNm(a, b) : 0);

function placesOf(all: readonly Observations[]): Place[] {
  const placeless = all.find(({ position }) => !position);
  if (placeless && all.some(({ position }) => position)) {
    throw new InputError(`${placeless.placeOf(0)}: this gives no position, while other rows do: import them apart`);
  }
  const places: Place[] = [];
  for (const observations of all) {
    const place = places.find(({ position }) => apartNm(position, observations.position) <= SAME_PLACE_NM);
    if (place) place.all.push(observations);
    else places.push({ position: observations.position, all: [observations] });
  }
  return places;
}

/** Wind or current from a table without waves goes with the waves nearest to it. */
function companionsOf({ position }: Place, placeCount: number, others: Place[]): Observations[] {
  const isUnsure = (other: Place): boolean => (position ? !other.position && placeCount > 1 : others.length > 1);
  const unsure = others.find(isUnsure)?.all[0];
  if (unsure) throw new InputError(`${unsure.placeOf(0)}: without positions, this cannot be matched to the waves`);
  return (['windMps', 'gustMps', 'currentMps', 'swellHeightM'] as const).flatMap((quantity) => {
    const near = others.filter(
      (other) =>
        apartNm(position, other.position) <= COMPANION_REACH_NM && other.all.some(({ values }) => values[quantity]),
    );
    return least(near, (other) => apartNm(position, other.position))?.all ?? [];
  });
}

export function mergePlaces(all: readonly Observations[], notes: Set<string>): WeatherSeries[] {
  const places = placesOf(all.filter(({ values }) => values.waveHeightM));
  if (places.length === 0) {
    const unused = [...notes].find((note) => note.startsWith(UNUSED_COLUMNS));
    const hasWind = all.some(({ values }) => values.windMps);
    throw new InputError(
      `no column titled Hs or wave height holds anything above zero${hasWind ? ': choose a wind file together with its wave file' : ''}.${unused ? ` ${unused}` : ''}`,
    );
  }
  if (places.length > MOST_POINTS) throw new InputError(`there are more than ${MOST_POINTS} places`);
  const waveless = all.filter(({ values }) => !values.waveHeightM);
  const others = placesOf(waveless.filter(({ values }) => Object.keys(values).length > 0));
  const unused = new Set(waveless);
  let sampleCount = 0;
  const points = places.map((place) => {
    const { position } = place;
    const merged = [...new Set([...place.all, ...companionsOf(place, places.length, others)])];
    const steps = position ? atPlace(formatPosition(position), () => stepsOf(merged)) : stepsOf(merged);
    sampleCount += steps.count * new Set(merged.flatMap(({ values }) => Object.keys(values))).size;
    checkSampleCount(sampleCount);
    const endMs = steps.startMs + steps.count * steps.stepMs;
    for (const each of merged) {
      if (each.timesMs.some((timeMs) => timeMs >= steps.startMs && timeMs < endMs)) unused.delete(each);
    }
    return { position, ...onEvenSteps(merged, steps, notes) };
  });
  const [first] = unused;
  if (first) {
    notes.add(
      `Left out: ${plural(unused.size, 'table')} without wave heights, where no waves within ${COMPANION_REACH_NM} NM have the same times. The first starts at ${first.placeOf(0)}.`,
    );
  }
  return points;
}
