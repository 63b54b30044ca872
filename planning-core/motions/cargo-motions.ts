import type { Assessment } from '../assessment/assess.ts';
import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { itemName } from '../plan/fields.ts';
import type { Heading } from './closed-form.ts';
import type { DeckPoint, PointMotions } from './design-motions.ts';

export interface PlaceMotions {
  name: string;
  motions: Record<Heading, PointMotions> | Missing;
}

/** At the deck amidships, and at each cargo item's centre of mass. With a height, in the worst sea of that Hs. */
export function cargoMotions({ plan, motions: { design } }: Assessment, waveHeightM?: number): PlaceMotions[] {
  if (isMissing(design)) return [];
  const hull = need(plan.tow, 'tow', ['depthM', 'draughtM']);
  const freeboardM = isMissing(hull) ? 0 : hull.depthM - hull.draughtM;
  const at = (point: DeckPoint): PlaceMotions['motions'] => design.at(point, waveHeightM);
  const middle = {
    name: isMissing(hull) ? 'Waterline, amidships' : 'Deck, amidships',
    motions: at({ xM: 0, yM: 0, aboveWaterlineM: freeboardM }),
  };
  const items = plan.cargo.map((item, index) => {
    const place = need(item, `cargo.${item.id}`, ['xM', 'yM', 'cogAboveDeckM']);
    const name = itemName(item, 'Cargo item', index);
    if (isMissing(place) || isMissing(hull)) return { name, motions: missingFrom(place, hull) };
    return { name, motions: at({ xM: place.xM, yM: place.yM, aboveWaterlineM: freeboardM + place.cogAboveDeckM }) };
  });
  return [middle, ...items];
}
