import type { Assumption } from '../checks/working.ts';

export const reading = (text: string): Assumption => ({ kind: 'interpretation', text });

/** How Towplan reads unclear or misprinted clauses. Each shows beside the results it touches, and in the manual. */
export const READINGS = {
  pullFromPower: reading('ISC 4.1.4 names the towed vessel. It is read as the tug, which alone has a bollard pull.'),
  midshipArea: reading('ISC App. 2 gives no estimate of the midship section. Breadth × draught is taken.'),
  bothBranches: reading('ISC App. 2 asks for the wind branch on tows of large windage. It is worked for every tow.'),
  bargeSpeed: reading('A barge counts as ship-type under ISC 4.1.5, and so takes 6 kn.'),
  columns: reading(
    'The two short columns of ISC Table 5.3.8 hold only in a benign area. Exactly 72 h takes the long column.',
  ),
  lengthByRequiredMbl: reading(
    'The length in ISC Table 5.3.8 uses the breaking load that the rule requires, so a stronger wire is no shorter.',
  ),
  fibreTowline: reading(
    'Any fibre towline, not only polyamide, is held to a benign area and under 24 h (ISC 5.3.1(1)).',
  ),
  spareTowline: reading('A spare towline matches the main one (ISC 5.3.1(3)) if it meets the same required figures.'),
  shortVoyage: reading('The short voyage of ISC 5.3.6 is one that falls in the 24 h column of Table 5.3.8.'),
  chafingChain: reading(
    'A chafing chain carries the load of a bridle leg, and is held to the same strength (ISC 5.3.4).',
  ),
  emergencyTowline: reading(
    'ISC 5.3.14 sets no strength for the emergency towline. That of the main towline is asked.',
  ),
  emergencyRope: reading('ISC Table 5.3.8 note 3 sets no strength for the rope. That of a polyamide towline is asked.'),
  bkiWholeRig: reading('BKI 2.B.2 names the tow rope. Every part that carries its load is held to the same factor.'),
  bkiNoWaves: reading('BKI 3.B.3.2 names wind and current only, so no wave drift is added.'),
  refugeToRefuge: reading(
    'The time between refuges in BKI 1.A.3 and 3.D.2.3.5 runs out from one to the route, along it, and in to the next, in the mean sea. Exactly 24 h is ocean towing.',
  ),
  controlledTransport: reading('A floating dock or other structure is a controlled transport under BKI 3.B.1.4.'),
  tippingPlane: reading(
    'The lever d of ISC App. 1, 4.2 is measured in the cross-section, so only the part of a lashing’s pull in that plane counts.',
  ),
  cargoLever: reading(
    'The figures of ISC App. 1 are not to hand. r cos β is read as the height of the centre of mass above the waterline.',
  ),
  motionTable: reading(
    'In ISC App. 1 Table 3.1, cases 3 and 5 are for a block coefficient under 0.9, and cases 3 to 6 share 10 s and 0.2 g.',
  ),
  motionsWithWind: reading(
    'ISC App. 1 section 3 gives motions only. The wind and spray of section 2 are added, and the greatest force along the deck is paired with the least weight on it.',
  ),
  longitudinalSliding: reading(
    'ISC App. 1, 4.3 prints sin β. It is read as cos β: as printed, a lashing straight across would hold cargo lengthwise.',
  ),
  safePeriodLog: reading('The logarithm in BKI 3.D.2.3.2 is to base 10, with Tsm and tm in the same unit.'),
  meanHeight: reading('BKI 3.D.2.3.4 prints tm for the sum over wave heights. It is read as hm.'),
  steadyWindLever: reading(
    'The figure of ISC 3.2.1 is not to hand. The wind lever is worked upright, on each part’s greater area, and held steady as the unit heels, though a heeled hull shows the wind more.',
  ),
  longDistance: reading(
    'A towage in unrestricted service is long-distance under ISC 3.2.1, and takes 51.5 m/s, unless it is shown to end within 72 h with its contingency time.',
  ),
  areaToFlooding: reading('The area of ISC 3.2.1(2) is counted only as far as the angle of flooding.'),
  draughtTable: reading(
    'ISC Table 2.3.5 is read in straight lines between its rows, and held to its first and last. Beyond the last the trim is 0.75 % of the length, by its note.',
  ),
  jackUpTrim: reading(
    'ISC 3.2.2 gives a jack-up a greatest trim and a semi-submersible a least. Both are taken as advice.',
  ),
  shotOfCable: reading('A shot of cable in ISC 2.6.3 is taken as 27.5 m.'),
  sternLight: reading(
    'ISC 2.8.1 ties the stern light to a tow of over 200 m. It is always asked for, as in COLREG 24(e) and BKI 3.C.2.1.',
  ),
} as const;
