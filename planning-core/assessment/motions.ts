import { atLeast, type Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { figure, given, method, step, type Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import { designValues } from '../motions/design-values.ts';
import { heavyWeatherChecks, isControlled } from '../motions/heavy-weather-checks.ts';
import { responseModel, type ResponseModel } from '../motions/response-model.ts';
import type { UnderWay } from '../motions/seaway-speeds.ts';
import { tableCheck } from '../motions/table-check.ts';
import { maxBy } from '../numeric.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory, onDemand, serialOf } from '../remembered.ts';
import { isEnd } from '../route/port-stations.ts';
import type { PullAssessment } from './pull.ts';
import { hoursOf, type RouteSeaway } from './seaway.ts';
import type { ShelterAssessment } from './shelter.ts';

export interface MotionsAssessment {
  model: ResponseModel | Missing;
  underWay: UnderWay | Missing;
  design: DesignMotions | Missing;
  findings: Finding[];
}

export interface SeaGoing {
  pull: PullAssessment;
  seaway: RouteSeaway | Missing;
  duration: Figure | Missing;
  shelter: ShelterAssessment;
}

function underWayOf({ seaway, pull: { convoy } }: SeaGoing): UnderWay | Missing {
  if (isMissing(seaway) || isMissing(convoy)) return missingFrom(seaway, convoy);
  // A speed taken on trust would shorten the safe period.
  if (!convoy.line) return missing('tug.freeSpeedKnots');
  const { timing } = seaway.whole;
  return timing && seaway.parts.every((part) => part.timing)
    ? { convoy, seaway, timing }
    : missing('tug.bollardPullKN');
}

/** BKI 3.D.2.3.5 asks for a monitored forecast, so the plan must declare one as well as be short enough. */
function sailsOnForecast(plan: Plan, { duration, shelter }: SeaGoing, { timing }: UnderWay): boolean {
  const { contingencyHours } = plan.route;
  if (!plan.weather.weatherRestricted || contingencyHours === undefined || isMissing(duration)) return false;
  const hopHours = known(shelter.exposure)?.exposed.value ?? Infinity;
  const isEndUnfit = shelter.ports.some(({ port, serves }) => isEnd(port) && !serves);
  const hours = (isEndUnfit ? hopHours : Math.min(duration.value, hopHours)) - contingencyHours;
  // The contingency may be what is spent in heavy seas, but can be no less.
  const lostHours = hours * (timing.slowed.value / timing.steaming.value - 1);
  return hours + Math.max(contingencyHours, lostHours) < (plan.passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours);
}

/** The safe period of the whole route, lengthened until each part's share of it is that part's own safe period. */
function designPeriod({ seaway: { whole, parts }, timing }: UnderWay): Figure {
  const shares = parts.map((part) => ({
    name: part.name,
    values: { Tp: part.timing?.safePeriod.value ?? NaN, p: hoursOf(part.paces) / hoursOf(whole.paces) },
  }));
  const worst = maxBy(shares, ({ values: { Tp, p } }) => (p > 0 ? Tp / p : 0));
  const hours = worst ? worst.values.Tp / worst.values.p : 0;
  if (!worst || !(hours > timing.safePeriod.value)) return timing.safePeriod;
  const label = `Safe period of ${worst.name}, over its share of the time`;
  return figure(step(label, 'Tw = Tp / p', worst.values, hours, 'h'), timing.safePeriod);
}

const LINEAR_ROLL_DEG = 30;

const LINEAR_THEORY = method(
  `Linear theory is trusted to ${LINEAR_ROLL_DEG}° of roll. Beyond it, or once the deck edge is under water, it usually overstates the roll, but cannot show that the tow is safe.`,
);

function rollCheck(plan: Plan, design: DesignMotions | Missing, { designWeather }: PullAssessment): Finding {
  const limitM = Math.min(plan.weather.limits.waveHeightM ?? Infinity, designWeather.waveHeightM);
  const floodingDeg = plan.stability.floodingDeg ?? Infinity;
  const isAsked = isControlled(plan) || Object.values<unknown>(plan.motions).some((value) => value !== undefined);
  const motions = ifKnown(design, ({ at, sailsOnForecast: isLimited }) =>
    isAsked ? at({ xM: 0, yM: 0, aboveWaterlineM: 0 }, isLimited ? limitM : undefined) : missing(),
  );
  const limit = floodingDeg < LINEAR_ROLL_DEG ? 'Angle of flooding' : 'Reach of linear theory';
  return atLeast({
    id: 'plan.motions.roll',
    title: 'Design roll is short of flooding, and within linear theory',
    clause: 'BKI 3.D.2.2.7',
    field: 'motions.beamResponses',
    weight: 'advice',
    exemption: !isAsked && 'The plan gives no input of the motions.',
    unit: '°',
    required: ifKnown(motions, ({ beam }) => beam.angle),
    provided: figure(given(limit, 'φl', Math.min(floodingDeg, LINEAR_ROLL_DEG), '°'), LINEAR_THEORY),
    remedy: () =>
      'Lying beam on, the tow rolls further than this. Have its motions worked by a seakeeping program, or choose a calmer month or a lower weather limit.',
  });
}

interface KeptDesign {
  design: DesignMotions;
  grounds: () => string;
}

const rememberedDesign = memory<{ kept?: KeptDesign }>(4);

/** The same object while its inputs stay the same, so that what is worked from it can be remembered too. */
function designOf(model: ResponseModel, underWay: UnderWay, isOnForecast: boolean): DesignMotions {
  const { whole } = underWay.seaway;
  const period = designPeriod(underWay);
  const { beam, head } = model;
  const slot = rememberedDesign(designValues, `${period.value} ${isOnForecast} ${beam.key} ${head.key}`, () => ({}));
  // The rest is costly to write out, and is compared only where all that agrees. A diagram never changes.
  const grounds = onDemand(() =>
    JSON.stringify([
      beam.basis,
      head.basis,
      period,
      whole.stays.map(({ scatter, hours }) => [serialOf(scatter), hours]),
    ]),
  );
  if (slot.kept && slot.kept.grounds() === grounds()) return slot.kept.design;
  const at = onDemand(() => designValues(model, whole.scatter, period));
  const design: DesignMotions = { sailsOnForecast: isOnForecast, at: (point, waveHeightM) => at()(point, waveHeightM) };
  slot.kept = { design, grounds };
  return design;
}

export function assessMotions(plan: Plan, seaGoing: SeaGoing): MotionsAssessment {
  const speedsKnots = known(seaGoing.seaway)?.whole.paces.map(({ leg }) => leg.speedKnots ?? 0) ?? [];
  const model = responseModel(plan, Math.max(0, ...speedsKnots));
  const underWay = underWayOf(seaGoing);
  const design =
    isMissing(model) || isMissing(underWay)
      ? missingFrom(model, underWay)
      : designOf(model, underWay, sailsOnForecast(plan, seaGoing, underWay));
  const findings = [
    ...heavyWeatherChecks(plan, seaGoing.pull.convoy, underWay),
    rollCheck(plan, design, seaGoing.pull),
    tableCheck(plan, model),
  ];
  return { model, underWay, design, findings };
}
