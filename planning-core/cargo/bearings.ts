import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { CORNERS, extremeBearing, extremeBearingKN, type Corner, type Supports } from '../rules/bki/bearing-forces.ts';
import type { BkiCase } from './bki-loads.ts';

interface Extreme {
  force: Figure;
  caseName: string;
}

/** The force at one corner of the supports, over every load case. */
export interface Bearing {
  corner: Corner;
  greatest: Extreme;
  least: Extreme;
}

export function bearingsOf(item: CargoItem, cases: BkiCase[] | Missing): Bearing[] | Missing {
  const sized = need(item, `cargo.${item.id}`, ['supportBreadthM', 'supportLengthM']);
  if (isMissing(sized) || isMissing(cases)) return missingFrom(cases, sized);
  const supports: Supports = {
    breadthM: sized.supportBreadthM,
    lengthM: sized.supportLengthM,
    cogToStarboardM: item.cogOffsetM ?? 0,
    cogForwardM: item.cogForwardM ?? 0,
  };
  const extremeAt = (corner: Corner, extreme: 'greatest' | 'least'): Extreme => {
    const sense = extreme === 'greatest' ? 1 : -1;
    const worst = maxBy(cases, (loads) => sense * extremeBearingKN(supports, corner, extreme, loads));
    if (!worst) throw new Error('Every plan has a load case');
    return { caseName: worst.name, force: extremeBearing(supports, corner, extreme, worst) };
  };
  return CORNERS.map((corner) => ({
    corner,
    greatest: extremeAt(corner, 'greatest'),
    least: extremeAt(corner, 'least'),
  }));
}
