import { figure, step, symbolOf, type Figure } from '../../checks/working.ts';

/** BV Tables 3 and 5: a factor under 500 kN and another over 1,000 kN, with a fixed addition between. */
const STEPS = {
  towing: { light: 2, addedKN: 500, heavy: 1.5 },
  escort: { light: 3, addedKN: 1000, heavy: 2 },
};

export function bvDesignLoad(service: 'towing' | 'escort', force: Figure): Figure {
  const { light, addedKN, heavy } = STEPS[service];
  const [T, symbol] = [force.value, symbolOf(force)];
  let [formula, loadKN] = [`${symbol} + ${addedKN}`, T + addedKN];
  if (T < 500) [formula, loadKN] = [`${light} × ${symbol}`, light * T];
  else if (T > 1000) [formula, loadKN] = [`${heavy} × ${symbol}`, heavy * T];
  const label = `BV’s proposed design load for ${service}`;
  return figure(step(label, `DL = ${formula}`, { [symbol]: T }, loadKN, 'kN'), force);
}
