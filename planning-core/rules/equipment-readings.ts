import { reading } from './readings.ts';

/** How Towplan reads the clauses on a tug's service and towing equipment. */
export const EQUIPMENT_READINGS = {
  fourHours: reading(
    'The four hours to shelter of LR Ch 2, 1.1.4 and BV are run with the tow, from every point of the route, to a port marked as a refuge or as an end of the voyage.',
  ),
  harbourTug: reading('A harbour tug is held to sheltered waters unless its notation gives it a range from refuge.'),
  lastDay: reading('A certificate or a test holds to the end of its last day, in UTC.'),
  boardingRadio: reading('Any tow may have to be boarded, so ISC 4.2.2 asks at least one portable radio of every tug.'),
  endLink: reading(
    'ISC 5.2.9 asks for a drum-end link of at least 98 kN and at most 15 % of the towline’s breaking load. Below 653 kN both cannot hold, and 15 % governs.',
  ),
  brakeAgainstLine: reading(
    'LR would have the brake slip before the towline parts, and ISC 5.2.2 asks the opposite. LR’s is a guideline beyond its Rules, and is taken as advice.',
  ),
  maximumDesignLoad: reading('The maximum design load of BKI 2.G is read as the winch’s brake holding load.'),
  slipForce: reading(
    'BKI 2.C.1.4 lowers the force to slip a hook by T/PL in a test at the bollard pull. It is lowered in the same way for any load under PL.',
  ),
  materialFactor: reading(
    'A yield stress between the rows of LR Table 2.2.2 or BV Table 4 takes the lower row. Under 235 MPa the yield stress itself is the reference.',
  ),
  permanentSet: reading('A part takes no permanent set while its von Mises stress is within the yield stress.'),
} as const;
