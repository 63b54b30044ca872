import type { Plan } from '../plan/plan-schema.ts';

/** All of a plan that an item's loads may read. What is remembered of them is keyed by this, and holds no more alive. */
export interface LashingSetting extends Pick<Plan, 'tow' | 'lashing' | 'basis' | 'alsoBinding'> {
  weather: Pick<Plan['weather'], 'serviceArea'>;
}

export const lashingSettingOf = ({ tow, lashing, basis, alsoBinding, weather }: Plan): LashingSetting => ({
  tow,
  lashing,
  basis,
  alsoBinding,
  weather: { serviceArea: weather.serviceArea },
});
