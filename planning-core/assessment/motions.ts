import type { Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, missingFrom, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import { designValues } from '../motions/design-values.ts';
import { responseModel, type ResponseModel } from '../motions/response-model.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { PullAssessment } from './pull.ts';
import type { RouteSeaway } from './seaway.ts';
import type { ShelterAssessment } from './shelter.ts';

export interface MotionsAssessment {
  model: ResponseModel | Missing;
  design: DesignMotions | Missing;
  findings: Finding[];
}

export interface SeaGoing {
  pull: PullAssessment;
  seaway: RouteSeaway | Missing;
  duration: Figure | Missing;
  shelter: ShelterAssessment;
}

/** BKI 3.D.2.3.5 asks for a monitored forecast, so the plan must declare one as well as be short enough. */
function sailsOnForecast(plan: Plan, { duration, shelter }: SeaGoing): boolean {
  if (!plan.weather.weatherRestricted || plan.route.contingencyHours === undefined || isMissing(duration)) return false;
  const forecastHours = plan.passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours;
  return duration.value < forecastHours || (known(shelter.exposure)?.sailsOnForecast ?? false);
}

function designOf(plan: Plan, seaGoing: SeaGoing, model: ResponseModel | Missing): DesignMotions | Missing {
  const { seaway, pull } = seaGoing;
  // A speed taken on trust would shorten the safe period.
  const line = ifKnown(pull.convoy, (convoy) => convoy.line ?? missing('tug.freeSpeedKnots'));
  if (isMissing(model) || isMissing(seaway) || isMissing(line)) return missingFrom(model, seaway, line);
  const { scatter, timing } = seaway.whole;
  if (!timing) return missing('tug.bollardPullKN');
  return { sailsOnForecast: sailsOnForecast(plan, seaGoing), at: designValues(model, scatter, timing.safePeriod) };
}

export function assessMotions(plan: Plan, seaGoing: SeaGoing): MotionsAssessment {
  const speedsKnots = known(seaGoing.seaway)?.whole.paces.map(({ leg }) => leg.speedKnots ?? 0) ?? [];
  const model = responseModel(plan, Math.max(0, ...speedsKnots));
  return { model, design: designOf(plan, seaGoing, model), findings: [] };
}
