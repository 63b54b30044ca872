import type { Tactic } from '../../planning-core/plan/replay-schema.ts';
import { sharedState } from '../state/shared-state.ts';

/** Whose worst voyage the chart shows. The Weather tab sets it, and it is no part of the plan. */
export const { set: chartWorstVoyage, useValue: useChartedTactic } = sharedState<Tactic | undefined>(undefined);
