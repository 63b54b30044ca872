import type { Atlas } from '../atlas.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';
import type { Calculator, CalculatorResult } from './calculator.ts';
import { catenaryCalculator } from './catenary-calculator.ts';
import { seaClimateCalculator, type SeaClimateResult } from './climate-calculator.ts';
import { cargoForcesCalculator, defaultMotionsCalculator, lashingCalculator } from './lashing-calculators.ts';
import { seaRouteCalculator, type SeaRouteResult } from './route-calculators.ts';
import { resistanceCalculator, safePeriodCalculator, towlineCalculator } from './towing-calculators.ts';
import { FASTENING_CALCULATORS } from './fastening-calculators.ts';
import { TUG_EQUIPMENT_CALCULATORS } from './tug-equipment-calculators.ts';
import { TUG_STABILITY_CALCULATORS } from './tug-stability-calculators.ts';

/** Those whose result is a few figures with their working. */
export const CALCULATORS: ReadonlyMap<string, Calculator> = new Map([
  ['isc-resistance', resistanceCalculator],
  ['isc-towline', towlineCalculator],
  ['safe-period', safePeriodCalculator],
  ['isc-cargo-forces', cargoForcesCalculator],
  ['isc-lashing', lashingCalculator],
  ['isc-default-motions', defaultMotionsCalculator],
  ['catenary', catenaryCalculator],
  ...FASTENING_CALCULATORS,
  ...TUG_EQUIPMENT_CALCULATORS,
  ...TUG_STABILITY_CALCULATORS,
]);

type AnyResult = CalculatorResult | SeaRouteResult | SeaClimateResult;

export const ALL_CALCULATORS: ReadonlyMap<string, Calculator<AnyResult>> = new Map<string, Calculator<AnyResult>>([
  ...CALCULATORS,
  ['sea-route', seaRouteCalculator],
  ['sea-climate', seaClimateCalculator],
]);

export function calculatorNamed(name: string): Calculator<AnyResult> {
  const calculator = ALL_CALCULATORS.get(name);
  if (!calculator)
    throw new InputError(
      `there is no calculator ${quoted(name)}: use one of ${[...ALL_CALCULATORS.keys()].join(', ')}`,
    );
  return calculator;
}

/** One calculation without a plan. Throws an InputError for an unknown name or a bad input. */
export function runCalculator(name: 'sea-route', input: unknown, atlas: Atlas): SeaRouteResult;
export function runCalculator(name: 'sea-climate', input: unknown, atlas: Atlas): SeaClimateResult;
export function runCalculator(name: string, input: unknown, atlas?: Atlas): CalculatorResult;
export function runCalculator(name: string, input: unknown, atlas?: Atlas): AnyResult {
  return calculatorNamed(name).calculate(input, atlas).result;
}
