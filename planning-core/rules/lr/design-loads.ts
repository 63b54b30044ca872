import { figure, step, symbolOf, type Figure } from '../../checks/working.ts';

/** A factor of `light` up to `fromKN`, and of `heavy` from `toKN`. Between them it is (`a` − T) / `b`. */
interface Ramp {
  light: number;
  fromKN: number;
  a: number;
  b: number;
  toKN: number;
  heavy: number;
}

/** LR Tables 2.2.1 and 2.3.1. */
const RAMPS: Record<'towing' | 'escort', Record<'general' | 'protected', Ramp>> = {
  towing: {
    general: { light: 2.5, fromKN: 400, a: 3400, b: 1200, toKN: 1000, heavy: 2 },
    protected: { light: 2, fromKN: 200, a: 2600, b: 1200, toKN: 800, heavy: 1.5 },
  },
  escort: {
    general: { light: 3, fromKN: 500, a: 2000, b: 500, toKN: 1000, heavy: 2 },
    protected: { light: 2.4, fromKN: 500, a: 2000, b: 625, toKN: 1000, heavy: 1.6 },
  },
};

export function lrDesignLoad(service: 'towing' | 'escort', force: Figure, inProtectedWaters: boolean): Figure {
  const { light, fromKN, a, b, toKN, heavy } = RAMPS[service][inProtectedWaters ? 'protected' : 'general'];
  const [T, symbol] = [force.value, symbolOf(force)];
  let [formula, factor] = [`(${a} − ${symbol}) / ${b}`, (a - T) / b];
  if (T <= fromKN) [formula, factor] = [`${light}`, light];
  else if (T >= toKN) [formula, factor] = [`${heavy}`, heavy];
  const label = `LR’s design load for ${service}${inProtectedWaters ? ' in protected waters' : ''}`;
  return figure(step(label, `DL = ${formula} × ${symbol}`, { [symbol]: T }, factor * T, 'kN'), force);
}

/** LR Ch 2, 2.4.3. */
export const lrFenderLoad = (pull: Figure): Figure =>
  figure(step('LR’s design load on a fender', 'DL = 1.5 × BP', { BP: pull.value }, 1.5 * pull.value, 'kN'), pull);
