import { bisector } from 'd3-array';
import { clamp } from '../numeric.ts';
import { memory } from '../remembered.ts';
import type { Coastline } from './coastline.ts';
import { shoreDistanceNm } from './land-distance.ts';
import type { LegSurvey, Span } from './leg-survey.ts';
import type { Passage } from './passage.ts';
import { mergedSpans } from './spans.ts';

export interface LandSample {
  alongNm: number;
  landNm: number;
}

/** A step of a quarter of the distance to land overstates the least distance between samples by under 1 %. */
const STEP_SHARE = 0.25;
const STEP_RANGE_NM = [0.25, 20] as const;

const rememberedProfile = memory<LandSample[]>(1);

function legProfile({ line, land }: LegSurvey, coast: Coastline): LandSample[] {
  const afloat = (alongNm: number): LandSample => ({
    alongNm,
    landNm: shoreDistanceNm(line.positionAt(alongNm), coast),
  });
  const samples: LandSample[] = [];
  let alongNm = 0;
  for (const { fromNm, toNm } of [...land, { fromNm: line.distanceNm, toNm: line.distanceNm }]) {
    while (alongNm < fromNm) {
      const sample = afloat(alongNm);
      samples.push(sample);
      alongNm += clamp(sample.landNm * STEP_SHARE, ...STEP_RANGE_NM);
    }
    if (toNm > fromNm) samples.push({ alongNm: fromNm, landNm: 0 }, { alongNm: toNm, landNm: 0 });
    else if (land.at(-1)?.toNm !== toNm) samples.push(afloat(toNm));
    alongNm = toNm;
  }
  return samples;
}

const rememberedWhole = memory<LandSample[]>(1);

/** The distance to land along the route, sampled more closely the nearer the land is. */
export const landProfile = ({ surveys, legs }: Passage, coast: Coastline): LandSample[] =>
  rememberedWhole(surveys, '', () =>
    legs.flatMap((leg) =>
      rememberedProfile(leg.line, '', () => legProfile(leg, coast)).map(({ alongNm, landNm }) => ({
        alongNm: leg.startNm + alongNm,
        landNm,
      })),
    ),
  );

const byDistance = bisector(({ alongNm }: LandSample) => alongNm);

export function landAtNm(profile: readonly LandSample[], alongNm: number): number {
  const index = byDistance.left(profile, alongNm);
  const [before, after] = [profile[index - 1], profile[index]];
  if (!before || !after) return (after ?? before)?.landNm ?? NaN;
  const share = (alongNm - before.alongNm) / (after.alongNm - before.alongNm);
  return before.landNm + share * (after.landNm - before.landNm);
}

export const profileWithin = (profile: readonly LandSample[], { fromNm, toNm }: Span): LandSample[] =>
  [{ alongNm: fromNm, landNm: landAtNm(profile, fromNm) }].concat(
    profile.slice(byDistance.right(profile, fromNm), byDistance.left(profile, toNm)),
    { alongNm: toNm, landNm: landAtNm(profile, toNm) },
  );

export function spansNearerThan(profile: readonly LandSample[], roomNm: number): Span[] {
  const spans: Span[] = [];
  let from: LandSample | undefined;
  for (const to of profile) {
    if (from && Math.min(from.landNm, to.landNm) < roomNm) {
      const crossingNm =
        from.alongNm + ((to.alongNm - from.alongNm) * (roomNm - from.landNm)) / (to.landNm - from.landNm);
      const toNm = to.landNm < roomNm ? to.alongNm : crossingNm;
      const open = spans.at(-1);
      if (open && from.landNm < roomNm) open.toNm = toNm;
      else spans.push({ fromNm: from.landNm < roomNm ? from.alongNm : crossingNm, toNm });
    }
    from = to;
  }
  return mergedSpans(spans);
}
