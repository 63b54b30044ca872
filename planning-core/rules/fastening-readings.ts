import { reading } from './readings.ts';

export const FASTENING_READINGS = {
  levers: reading(
    'The figures of BKI 3.D.3.4 are not to hand. r cos β and r cos δ are read as the height of the centre of mass above the waterline, r sin β as its distance off the centreline, and r sin δ as its distance from the centre of flotation.',
  ),
  pitch: reading('BKI 3.D.3.4.2 prints kω and bω, read as kψ and bψ. In 3.D.3.4.3, 2π/Tψ is read as squared.'),
  waterplane: reading('BKI 3.D.3.4.3 prints L³B/180 for a pontoon’s waterplane. It is read as L³B/12.'),
  longShip: reading('The roll of a ship in BKI Table 3.2 falls to nothing at 455 m. It is never taken below 5°.'),
  leastVertical: reading(
    'BKI 3.D.3.4.4 asks for the least bearing force without a formula. Every acceleration square to the deck is taken upward.',
  ),
  forcesTogether: reading(
    'In each load condition of BKI 3.D.3.4.4 the forces athwartships and fore and aft act together on the bearings. They are taken to do so on the fastenings too.',
  ),
  awash: reading(
    'BKI 3.D.3.3.2.1 does not say when a deck may be awash. It is taken to be so where the design roll puts an item’s foot below the still waterline. The wash is then at least that head of water.',
  ),
  noFriction: reading('BKI gives no friction factor, and 3.D.3.3.1.3 has blocks secured. Friction is not counted.'),
  steel: reading(
    'BKI Table 3.1 credits high-strength steel twice as printed. The lesser of ReH/(ν k) and 235/(ν k) is taken, in both columns.',
  ),
  otherMaterials: reading(
    'BKI Table 3.1 gives no factor for chain, fibre rope or fittings. Those of ISC Table 4.1 are taken, which are all above BKI’s for wire.',
  ),
  iscBuckling: reading(
    'Note 1 of ISC App. 1 Table 4.1 is read as dividing a critical buckling load by the 1.5 for compression.',
  ),
} as const;
