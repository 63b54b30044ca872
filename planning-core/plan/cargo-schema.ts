import type * as z from 'zod';
import { DECK_CONTACTS, LASHING_MATERIALS } from '../rules/isc/lashing-balance.ts';
import { WINDAGE_SHAPES } from '../rules/isc/wind-coefficients.ts';
import { choice, count, force, group, identifiedList, itemId, labelsOf, quantity, text } from './field-types.ts';

/** Like lashings, braces or stoppers. `side` and `leads` say where they run from the cargo; "both" doubles their number. */
const lashingSet = group('Lashing set', {
  id: itemId,
  name: text('Name').optional(),
  kind: choice(
    'Kind',
    { lashing: 'Lashing', brace: 'Welded brace', stopper: 'Welded stopper' },
    { fallback: 'lashing' },
  ).optional(),
  material: choice('Material', labelsOf(LASHING_MATERIALS)).optional(),
  breakingLoadKN: force('Breaking load').optional(),
  yieldStressMPa: quantity('Yield stress', 'MPa', 100, 1500).optional(),
  sectionAreaMm2: quantity('Loaded section', 'mm²', 1, 1_000_000).optional(),
  fittingBreakingLoadKN: force('Weakest fitting', 'Breaking load of shackle, ring or turnbuckle').optional(),
  leastInertiaCm4: quantity('Least moment of inertia', 'cm⁴', 0.01, 10_000_000, 'Of the section').optional(),
  freeLengthM: quantity('Free length', 'm', 0.1, 100).optional(),
  weldThroatMm: quantity('Weld throat', 'mm', 2, 50, '0.7 of the leg').optional(),
  weldLengthMm: quantity('Weld length', 'mm', 10, 20_000, 'In all, at the weaker end').optional(),
  plateLengthMm: quantity('Plate length', 'mm', 20, 5000, 'Along the deck, welded on both faces').optional(),
  plateThicknessMm: quantity('Plate thickness', 'mm', 3, 200).optional(),
  contactHeightMm: quantity('Height of contact', 'mm', 5, 5000, 'Where the cargo bears, above the deck').optional(),
  stands: choice('Stands', {
    sides: 'On both sides',
    ends: 'At both ends',
    port: 'On the port side',
    starboard: 'On the starboard side',
    forward: 'At the forward end',
    aft: 'At the aft end',
  }).optional(),
  count: count('Number at each position', 500).optional(),
  side: choice('Runs to', {
    both: 'Both sides',
    port: 'Port',
    starboard: 'Starboard',
    neither: 'Neither side',
  }).optional(),
  leads: choice('Leads', {
    both: 'Forward and aft',
    forward: 'Forward',
    aft: 'Aft',
    neither: 'Straight across',
  }).optional(),
  elevationDeg: quantity('Angle to the deck α', '°', 0, 90).optional(),
  fromCentrelineDeg: quantity('Angle to fore-and-aft β', '°', 0, 90, '90 is straight across').optional(),
  tippingLeverM: quantity(
    'Tipping lever d',
    'm',
    0,
    200,
    'Seen from astern: from the far tipping edge, square to the lashing. 0 if none',
  ).optional(),
});

export const cargoItemSchema = group('Cargo item', {
  id: itemId,
  name: text('Name').optional(),
  massT: quantity('Mass', 't', 0.01, 100_000).optional(),
  lengthM: quantity('Length', 'm', 0.1, 400).optional(),
  breadthM: quantity('Breadth', 'm', 0.1, 200).optional(),
  heightM: quantity('Height above deck', 'm', 0.1, 300).optional(),
  cogAboveDeckM: quantity('Centre of mass above deck', 'm', 0.01, 300).optional(),
  xM: quantity('Forward of centre of flotation', 'm', -300, 300, 'Of its centre of mass. Negative: aft').optional(),
  yM: quantity('To starboard of centreline', 'm', -100, 100, 'Of its centre of mass. Negative: to port').optional(),
  supportBreadthM: quantity('Breadth over supports', 'm', 0.05, 200, 'Between the two tipping edges').optional(),
  cogOffsetM: quantity('Centre of mass off mid-support', 'm', -100, 100, 'To starboard. Blank: 0').optional(),
  supportLengthM: quantity('Length over supports', 'm', 0.05, 400, 'For BKI’s bearing forces').optional(),
  cogForwardM: quantity('Centre of mass forward of mid-support', 'm', -200, 200, 'Blank: 0').optional(),
  bearingLoadKN: force('Permissible load at a corner', 'Of the support and the deck under it. For BKI').optional(),
  contact: choice('Stands on', labelsOf(DECK_CONTACTS)).optional(),
  shape: choice('Shape to the wind', labelsOf(WINDAGE_SHAPES)).optional(),
  frontAreaM2: quantity('Area from ahead', 'm²', 0.01, 50_000, 'Blank: breadth × height').optional(),
  sideAreaM2: quantity('Area from abeam', 'm²', 0.01, 50_000, 'Blank: length × height').optional(),
  lashings: identifiedList('Lashings', lashingSet).prefault([]),
});

export const lashingDesignSchema = group('Lashing design', {
  method: choice(
    'Design forces by ISC',
    {
      'worse-of-both': 'The worse of both methods',
      'section-2': 'Section 2 only',
      'default-motions': 'Default motions only',
    },
    { fallback: 'worse-of-both' },
  ).optional(),
  staticInclinationDeg: quantity(
    'Greatest static inclination',
    '°',
    0,
    45,
    'By design wind or one flooded compartment',
  ).optional(),
  bkiMethod: choice(
    'Design forces by BKI',
    {
      approximation: 'The approximation of 3.D.3.4',
      spectral: 'Spectral, over the safe period',
      'forecast-limit': 'Spectral, up to a forecast limit',
    },
    { fallback: 'approximation' },
  ).optional(),
  windMps: quantity('Wind on the cargo', 'm/s', 20, 80, 'With gusts. Blank: BKI’s 50').optional(),
  washKPa: quantity('Wash of the sea', 'kPa', 0, 200, 'On the lowest 2 m. Blank: ISC’s spray').optional(),
  waveSlopeDeg: quantity('Greatest wave slope', '°', 0, 45, 'Blank: a pontoon rolls 15°, and pitch is 5°').optional(),
  pitchPeriodS: quantity('Pitch period', 's', 2, 30, 'Blank: estimated').optional(),
  waterplaneAreaM2: quantity('Waterplane area', 'm²', 5, 100_000, 'Blank: length × breadth').optional(),
});

export type CargoItem = z.infer<typeof cargoItemSchema>;
export type LashingSet = z.infer<typeof lashingSet>;
