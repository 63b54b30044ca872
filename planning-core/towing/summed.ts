import { figure, step, symbolOf, total, type Figure } from '../checks/working.ts';

/** A force added up over several vessels. Each one's working ends in a line that names it. */
export function summed<Vessel extends { name: string }>(
  label: string,
  symbol: string,
  vessels: readonly Vessel[],
  forceOf: (vessel: Vessel) => Figure,
): Figure {
  const terms = vessels.map((vessel, index) => {
    const force = forceOf(vessel);
    const own = symbolOf(force);
    const equation = `${symbol}${index + 1} = ${own}`;
    return figure(step(`${label}, ${vessel.name}`, equation, { [own]: force.value }, force.value, 'kN'), force);
  });
  return total(`${label}, in all`, symbol, 'kN', terms);
}
