import { assess } from '../../dist/planning-core/assessment/assess.js';

/** An assessment with the ways to shelter all along the route, which are worked on demand and which the chart always shows. */
export function assessedForScreen(plan, atlas) {
  const assessment = assess(plan, atlas);
  const { farthest, noReturns } = assessment.shelter.exposure;
  return { assessment, farthest, noReturns };
}
