import { ifKnown, type Missing } from '../checks/missing.ts';
import { maxBy } from '../numeric.ts';
import { MS_PER_HOUR } from '../units.ts';
import { basinsAt, type CycloneBasin } from '../weather/cyclones.ts';
import { chanceOfExceeding, returnHeightM, shareAbove } from '../weather/extremes.ts';
import { ALL_MONTHS, monthsBetween } from '../weather/months.ts';
import type { Assessment } from './assess.ts';
import type { Pace, Sailing } from './paces.ts';
import { hoursOf, pacesFor, seawayOf, speedsOf, type Seaway } from './seaway.ts';

export interface SeasonCrossed {
  basin: CycloneBasin;
  isPeak: boolean;
}

/** The voyage, had it left in the middle of one month. */
export interface MonthOutlook {
  month: number;
  seaway: Seaway;
  /** With stays. Infinite where the tow makes no headway somewhere. */
  hours: number;
  oneYearHeightM: number;
  tenYearHeightM: number;
  chanceOfLimit: number;
  cyclones: SeasonCrossed[];
}

/** Any year without a leap day serves. */
const midMonthMs = (month: number): number => Date.UTC(2001, month - 1, 15);

/** The basins that the tow is in during their season, from its planned time at each place to its latest. */
export function cycloneSeasons(
  { passage, departureMs, contingencyHours }: Sailing,
  paces: readonly Pace[],
): SeasonCrossed[] {
  const timeAfter = (hours: number): number | undefined =>
    departureMs === undefined ? undefined : departureMs + hours * MS_PER_HOUR;
  const met = new Map<CycloneBasin, boolean>();
  let [earlyHours, lateHours] = [0, contingencyHours + passage.stayHours];
  for (const { leg, position, fromNm, toNm, hours } of paces) {
    lateHours += hours;
    for (const basin of basinsAt(position)) {
      const months = monthsBetween(timeAfter(earlyHours), timeAfter(lateHours));
      if (months.some((month) => basin.months.includes(month)))
        met.set(basin, met.get(basin) === true || months.some((month) => basin.peakMonths.includes(month)));
    }
    earlyHours += Math.min(hours, (toNm - fromNm) / (leg.groundSpeedKnots ?? 0));
  }
  return [...met].map(([basin, isPeak]) => ({ basin, isPeak }));
}

export const chanceOfMeeting = (heightM: number, paces: readonly Pace[]): number =>
  chanceOfExceeding(paces.map(({ sea, hours }) => ({ share: shareAbove(sea.scatter, heightM), hours })));

/** Worked on request and not with every assessment, since it sails the route twelve times. */
export function monthOutlooks({ sailing, seaway, pull, limits }: Assessment): MonthOutlook[] | Missing {
  const speedIn = speedsOf(pull.convoy);
  return ifKnown(seaway, () =>
    ALL_MONTHS.map((month) => {
      const inMonth = { ...sailing, departureMs: midMonthMs(month) };
      const paces = pacesFor(inMonth, speedIn);
      const scatters = [...new Set(paces.map(({ sea }) => sea.scatter))];
      const highestM = (years: number): number =>
        maxBy(
          scatters.map((scatter) => returnHeightM(scatter, years)),
          (heightM) => heightM,
        ) ?? NaN;
      return {
        month,
        seaway: seawayOf('Whole route', paces, sailing.weather, speedIn),
        hours: paces.every(({ madeGoodKnots }) => madeGoodKnots > 0)
          ? hoursOf(paces) + sailing.passage.stayHours
          : Infinity,
        oneYearHeightM: highestM(1),
        tenYearHeightM: highestM(10),
        chanceOfLimit: chanceOfMeeting(limits.underWay.waveHeightM, paces),
        cyclones: cycloneSeasons(inMonth, paces),
      };
    }),
  );
}

export const plannedMonth = ({ passage: { departureMs } }: Assessment): number | undefined =>
  departureMs === undefined ? undefined : monthsBetween(departureMs, departureMs)[0];
