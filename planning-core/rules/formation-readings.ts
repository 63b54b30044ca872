import { reading } from './readings.ts';

export const FORMATION_READINGS = {
  summedPull: reading(
    'ISC App. 5, 2.7 sums the pull required of each towing vessel. It is read as the pull required for each tow, at the highest least speed among them, with no tow sheltering another.',
  ),
  everyCondition: reading('The four conditions of a double tow (ISC App. 5, 3.1) must all hold.'),
  shortDuration: reading(
    'A short towage (ISC App. 5, 3.1(2)) is one that ends, with its contingency time, within the reliable forecast and within 72 h.',
  ),
  catenaryRequired: reading(
    'The catenary that a double tow requires (ISC App. 5, 3.1(3)) is that of the length in Table 5.3.8, on each line and on every leg.',
  ),
  veryBenign: reading('A very benign area (ISC App. 5, 4.1) is a benign area that is also sheltered water.'),
  wholePull: reading(
    'Any one line of a multiple tow may take the tug’s whole pull, and is sized on it. A line between two tows is held to the strength in Table 5.3.8, but not to the length.',
  ),
  ownPoints: reading('A separate towline (ISC App. 5, 6.1) has towing points of its own: two for a bridle, else one.'),
  reservePull: reading(
    'The reserve of ISC 3.2.4 is the bollard pull left over at 4 kn in still water. It must meet a wind of 20 m/s from ahead.',
  ),
  greatestSpeed: reading(
    'Every semi-submersible is held to the 10 kn of ISC 3.2.3, whether or not its own propulsion runs.',
  ),
};
