import { reading } from './readings.ts';

export const OUTFIT_READINGS = {
  lrService: reading(
    'A tug kept within four hours of shelter takes LR’s coastal column, and one kept in sheltered waters its protected column.',
  ),
  bvService: reading(
    'BV’s harbour column holds only for a harbour tug kept in sheltered waters. Any other restricted tug takes the four-hour column.',
  ),
  lrAnchors: reading(
    'LR Ch 2, 2.6 leaves the number of anchors to its Ship Rules, which are not to hand. Two are taken, as Table 2.3.3 asks in unrestricted service. Fewer, or a spare, count only once LR has agreed.',
  ),
  pumpFormula: reading('The pump formula of LR Ch 3, 3.1.1 is scrambled. It is read as (0.145 √(L (B + D)) + 2.170)².'),
  pumps: reading(
    'In LR Table 3.1.4 and BV Table A1 the emergency pump is asked of tugs of any tonnage, and the independent pump is additional to the other power pump. LR’s note 2 never takes away the only power pump.',
  ),
  extinguishers: reading('Each 375 kW begun counts for one extinguisher in LR Table 3.1.2 and BV Table A1.'),
  fusedNotes: reading(
    'LR’s tables run their note marks into their figures. “11,2” is read as 1 with notes 1 and 2, and “12” as 1 with note 2.',
  ),
  radio: reading(
    'Within four hours of shelter, LR Table 3.3.1 and BV Table A3 are read to ask for MF or Inmarsat C beyond sea area A1, and for either kind of EPIRB within it. From 300 GT their items are asked as well as the SOLAS fit.',
  ),
} as const;
