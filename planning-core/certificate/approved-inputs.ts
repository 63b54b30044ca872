import type { Plan } from '../plan/plan-schema.ts';
import { inputsOf, type PlanInputs } from '../plan/records.ts';

/** The inputs that an approval holds to: all but the plan's labels, remarks on ports and on the pull test, and forecasts and replays. */
export function approvedInputs(plan: Plan): PlanInputs {
  const { route, tug, weather } = plan;
  return {
    ...inputsOf(plan),
    title: undefined,
    reference: undefined,
    preparedBy: undefined,
    route: { ...route, ports: route.ports.map((port) => ({ ...port, remarks: undefined })) },
    tug: { ...tug, pullTest: { ...tug.pullTest, remarks: undefined } },
    weather: { ...weather, forecast: undefined, replay: undefined },
  };
}
