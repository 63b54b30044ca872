import { known } from '../checks/missing.ts';
import type { Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { READINGS } from '../rules/readings.ts';
import { liesOutsideBki } from '../rules/rule-sets.ts';
import { formatNumber } from '../text/format.ts';
import { lengthOfTowM } from '../towing/tow-length.ts';
import { words, type Table } from './table.ts';

/** COLREG 24, from the tug's stern to the after end of the tow. */
const DIAMOND_ABOVE_M = 200;

/** The drop to the water above which ISC 2.10.4(1) asks for davits. */
const DAVITS_ABOVE_M = 4.5;

function lengthRows(plan: Plan): string[][] {
  const lengthM = known(lengthOfTowM(plan));
  // The line and the hull alone may settle it, whatever else is blank.
  const leastM = lengthM ?? (plan.gear.mainTowline.lengthM ?? 0) + (plan.tow.lengthOverallM ?? plan.tow.lengthM ?? 0);
  const isLong = leastM > DIAMOND_ABOVE_M;
  const length = `with all the line out the tow is ${lengthM === undefined ? 'at least ' : ''}${formatNumber(leastM, 0)} m long`;
  const [diamond, masthead] =
    isLong || lengthM !== undefined
      ? [
          `${isLong ? 'A' : 'No'} diamond by day: ${length}`,
          isLong ? 'three masthead lights and a diamond' : 'two masthead lights',
        ]
      : [
          `A diamond by day, if the tow is over ${DIAMOND_ABOVE_M} m long`,
          `two masthead lights, or three and a diamond above ${DIAMOND_ABOVE_M} m`,
        ];
  return [
    [diamond, 'ISC 2.8.1; BKI 3.C.2.1'],
    [`On the tug: ${masthead}, side lights, a stern light and a towing light`, 'COLREG 24(a)'],
  ];
}

function davitsText({ depthM, draughtM }: Plan['tow']): string {
  const freeboardM = (depthM ?? 0) - (draughtM ?? Infinity);
  return freeboardM > DAVITS_ABOVE_M
    ? `davits, since the deck is ${formatNumber(freeboardM, 1)} m above the water`
    : `davits if boarded from over ${DAVITS_ABOVE_M} m`;
}

/** What a tow is to carry: the first, or `member`. A surveyor confirms it, so it moves no verdict. */
export function outfitTable(plan: Plan, member?: Member): Table {
  const own = member?.plan ?? plan;
  const { tow } = own;
  const crew = tow.ridingCrew ?? 0;
  const manned = [
    [`A liferaft for ${crew} on each side, each with a rope ladder; ${davitsText(tow)}`, 'ISC 2.10.4'],
    [`${crew} lifejackets; 4 lifebuoys, 2 with lights and 2 with lines`, 'ISC 2.10.4'],
    liesOutsideBki(own)
      ? [`${crew} immersion suits, in cold seas in winter`, 'ISC 3.1.8']
      : [`${crew} immersion suits, where BKI asks for them`, 'BKI 3.C.8.2'],
    ['6 parachute flares, 6 hand flares, a signalling lamp and 4 line throwers', 'ISC 2.10.4'],
    ['Radio to the tug: if portable, 2 VHF sets with 2 sets of batteries', 'ISC 2.10.3'],
    [`Berths, sanitation, a galley and stores for ${crew}; portable foam extinguishers`, 'ISC 2.10.2, 2.12.1'],
    ['Sound signals for poor visibility', 'ISC 2.8.4; BKI 3.C.2.2'],
  ];
  const unmanned = [
    ['Power for the lights for the whole voyage', 'ISC 2.8.3; BKI 3.C.2.3'],
    ['A contrasting mark, 0.5 m wide and at least 1 m long, above the fore draught mark', 'ISC 2.4.6'],
    ['On a long voyage, emergency stores, water and fuel for a boarding party', 'ISC 2.15.1'],
  ];
  return {
    title: `Outfit of ${member?.name ?? 'the tow'}`,
    columns: [words('To be carried, and confirmed at survey'), words('Clause')],
    rows: [
      ['Two side lights and a stern light', 'ISC 2.8.1; BKI 3.C.2.1'],
      ...lengthRows(plan),
      ...(crew > 0 ? manned : unmanned),
      [
        'Working bilge pumps, or a portable pump with its own power; means to sound tanks and stop leaks',
        'ISC 2.4.5, 2.5',
      ],
      ...(tow.kind === 'ship' ? [['Rudder locked amidships and propeller held', 'ISC 2.7; BKI 3.C.5']] : []),
      ['A boarding ladder on each side', 'ISC 2.9.1'],
    ],
    note: READINGS.sternLight.text,
  };
}
