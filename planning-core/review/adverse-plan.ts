import { tz } from '@date-fns/tz';
import { addMonths } from 'date-fns/addMonths';
import type { Atlas } from '../atlas.ts';
import { isMissing } from '../checks/missing.ts';
import { heightOfStepM } from '../climate/climate-grid.ts';
import { membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Statistics } from '../plan/statistics-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { memory } from '../remembered.ts';
import { formatIsoUtc } from '../text/time-text.ts';
import { bollardPullOf } from '../towing/bollard-pull.ts';
import type { Scatter } from '../weather/scatter.ts';
import { cellsOf, cellsText } from '../weather/stored-cells.ts';

/** Copies of a plan and of the atlas in worse circumstances. They are assessed, and never stored. */

/** The same day of a later month, or that month's last. */
export function delayed(plan: Plan, months: number): Plan {
  const { departureUtc } = plan.route;
  if (months === 0 || departureUtc === undefined) return plan;
  const later = addMonths(Date.parse(departureUtc), months, { in: tz('UTC') });
  return { ...plan, route: { ...plan.route, departureUtc: formatIsoUtc(later.getTime()) } };
}

/**
 * The tug pulls less at every speed. This is given as its own pull curve, which leaves the rated pull to size the
 * gear: a tug that falls short of its certificate on the day earns no lighter towline.
 */
function weakerPull(tug: Tug, lossPercent: number): Pick<Tug, 'bollardPullKN' | 'pullCurve'> {
  const pull = bollardPullOf(tug);
  if (isMissing(pull)) return {};
  const [share, atRestKN] = [1 - lossPercent / 100, pull.forTowing.value];
  const free = tug.freeSpeedKnots === undefined ? undefined : [{ speedKnots: tug.freeSpeedKnots, forceKN: 0 }];
  const underWay = tug.pullCurve ?? free;
  // A curve would stand in for the speed that the plan lacks.
  if (!underWay) return { bollardPullKN: share * atRestKN };
  const pullCurve = [{ speedKnots: 0, forceKN: atRestKN }, ...underWay.filter(({ speedKnots }) => speedKnots > 0)].map(
    ({ speedKnots, forceKN }) => ({ speedKnots, forceKN: share * Math.min(forceKN, atRestKN) }),
  );
  return { pullCurve };
}

/** Every tug of the formation is weakened. */
export function weakened(plan: Plan, lossPercent: number): Plan {
  if (lossPercent === 0) return plan;
  const [first, ...further] = membersOf(plan).tugs.map((member) => weakerPull(member.plan.tug, lossPercent));
  const tugs = plan.formation.tugs.map((tug, index) => ({ ...tug, ...further[index] }));
  return { ...plan, tug: { ...plan.tug, ...first }, formation: { ...plan.formation, tugs } };
}

/** The built-in climate holds its heights in steps, so the sea is raised by whole steps. */
export const seaFactor = (steps: number): number => heightOfStepM(steps) / heightOfStepM(0);

/** The height of a wind sea goes as the square of the wind. */
const windFactor = (steps: number): number => Math.sqrt(seaFactor(steps));

const BYTE_MAX = 255;
const rememberedAtlas = memory<Atlas>(3);
const rememberedStatistics = memory<Statistics>(3);

export const atlasInHeavierSea = (atlas: Atlas, steps: number): Atlas =>
  steps === 0
    ? atlas
    : rememberedAtlas(atlas, String(steps), () => {
        const windGain = windFactor(steps);
        return {
          ...atlas,
          waves: {
            ...atlas.waves,
            heightSteps: atlas.waves.heightSteps.map((step) => Math.min(BYTE_MAX, step + steps)),
          },
          windSteps: atlas.windSteps.map((step) => Math.min(BYTE_MAX, Math.round(step * windGain))),
        };
      });

/** Raises whatever the plan holds in place of the built-in climate. */
export function inHeavierSea(plan: Plan, steps: number): Plan {
  if (steps === 0) return plan;
  const { ownScatter, statistics, meanWindMps } = plan.weather;
  const raised = (cells: Scatter): Scatter[number][] =>
    cells.map((cell) => ({ ...cell, heightM: cell.heightM * seaFactor(steps) }));
  const windier = (windMps: number | undefined): number | undefined => windMps && windMps * windFactor(steps);
  const weather = {
    ...plan.weather,
    meanWindMps: windier(meanWindMps),
    ownScatter: ownScatter && raised(ownScatter),
    statistics:
      statistics &&
      rememberedStatistics(statistics, String(steps), () => ({
        ...statistics,
        points: statistics.points.map((point) => ({
          ...point,
          months: point.months.map((month) => ({
            cells: cellsText(raised(cellsOf(month.cells))),
            meanWindMps: windier(month.meanWindMps),
          })),
        })),
      })),
  };
  return { ...plan, weather };
}
