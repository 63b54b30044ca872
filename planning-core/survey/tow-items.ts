import { about, item, type ChecklistPart } from './checklist-item.ts';
import * as tow from './tow-facts.ts';

/** What is seen in the papers and on the tow. Each item gives its id, then its clauses in ISC and in BKI. */
export const TOW_PARTS: ChecklistPart[] = [
  {
    title: 'Papers and planning',
    about: 'route',
    items: [
      item(
        'plan-aboard',
        '1.5.1, 1.6.1, 1.7.2(2)',
        '3.B.2.1.1',
        'The towing plan suits this voyage, and the tug and the owner each hold it',
      ),
      about(
        'tow',
        item(
          'tow-papers',
          '1.6.2, 1.6.4, 1.7.1(1)',
          '3.B.2.1.2, 3.B.2.1.3',
          'The tow’s papers have been sighted and agree with the register',
        ),
      ),
      about(
        'tow',
        item(
          'class-lapsed',
          '',
          '3.B.4.2, 3.B.4.3',
          'The tow is in class, or has had the survey that stands in for class',
        ),
      ),
      item(
        'charts',
        '1.6.1(2), 1.6.1(4)',
        '3.B.5.3',
        'Route, depths, hazards and entry to the refuges are checked on official charts',
      ),
      about(
        'tug',
        item(
          'forecasts',
          '1.9.1 to 1.9.4',
          '3.B.2.2.1',
          'The tug can get forecasts from two sources throughout, and holds those for departure',
        ),
      ),
      about(
        'loading',
        item(
          'controlled-transport',
          '2.1.2',
          '3.B.1.4, 3.B.2.2',
          'A tow or cargo that was not built for this sea has had its own study, with limits set',
        ),
      ),
    ],
  },
  {
    title: 'Hull and stability',
    about: 'tow',
    items: [
      item(
        'hull-strength',
        '1.7.1(2), 2.2.1, 2.2.2',
        '3.B.1.3',
        'The hull is sound, and strong enough for this route and season',
      ),
      item('repairs', '1.7.1(3), 1.7.1(6)', '', 'Temporary repairs and stiffening have been examined and tested'),
      item(
        'underwater',
        '1.7.1(7), 1.7.1(8)',
        '',
        'No doubt remains about the bottom or about how the tow will follow',
      ),
      item(
        'damage-made-good',
        '2.1.4, 2.2.1',
        '',
        'Any casualty damage is repaired, so that the ship is strong and tight again',
        tow.deadShip,
      ),
      item('dock-torsion', '2.2.2', '', 'Twisting of a dock’s hull in a seaway has been examined', tow.floatingDock),
      about(
        'loading',
        item(
          'stability',
          '2.3.1, 3.2.1, 3.3.1',
          '3.C.10',
          'The loading matches the stability papers, with any slack tank allowed for',
        ),
      ),
      about(
        'loading',
        item(
          'draught-trim',
          '2.3.4, 2.3.5, 3.2.2',
          '3.C.10',
          'Draughts as read match the plan, and the leading end is not the deeper',
        ),
      ),
      about(
        'loading',
        item(
          'bow-freeboard',
          '',
          '3.C.10',
          'The leading end has the freeboard not to dip at towing speed',
          tow.pontoon,
        ),
      ),
    ],
  },
  {
    title: 'Watertightness and pumping',
    about: 'tow',
    items: [
      item(
        'openings',
        '2.4.3, 2.4.4, 3.3.2',
        '3.C.1.1, 3.C.1.2',
        'Hatches, doors, vents and air pipes are shut tight, and scuttles are covered',
      ),
      item(
        'sea-valves',
        '2.4.4, 2.5.4',
        '3.C.1.1',
        'Sea valves and discharges that are not needed are shut and secured',
      ),
      item(
        'pipe-systems',
        '',
        '3.C.1.3',
        'Overflow, exhaust, ventilation and sounding pipes meet the rules or are blanked',
      ),
      about(
        'cargo',
        item('freeing-ports', '2.4.1, 2.4.2', '', 'Water can clear the deck: nothing blocks a scupper or freeing port'),
      ),
      item(
        'sounding',
        '2.4.5',
        '',
        'Every space can be sounded, the caps are tight, and leak-stopping stores are aboard',
      ),
      item(
        'pumps',
        '2.5.1 to 2.5.3',
        '3.C.6',
        'Bilge pumps run and their suctions are guarded, or a self-powered portable pump is aboard',
      ),
      item(
        'draught-mark',
        '2.4.6',
        '',
        'A contrasting mark at the bow, 0.5 m by 1 m, lets the tug see a change of draught',
        tow.unmanned,
      ),
    ],
  },
  {
    title: 'The tow’s outfit',
    about: 'tow',
    items: [
      about(
        'anchor',
        item(
          'anchor',
          '1.7.1(5), 2.6',
          '3.C.3',
          'An anchor with its cable is ready to let go, and the mooring gear is sound',
        ),
      ),
      item(
        'rudder',
        '2.7.1, 2.7.2, 2.7.4',
        '3.C.5.1',
        'The rudder is locked amidships, unless steering it is agreed and its gear works',
        tow.mayHaveSternGear,
      ),
      item('propeller', '2.7.3, 2.7.4', '3.C.5.2', 'Shafts that are not in use cannot turn', tow.mayHaveSternGear),
      item(
        'lights',
        '2.8.1, 2.8.2',
        '3.C.2.1',
        'Sidelights and stern light work, and a diamond is shown if the tow exceeds 200 m',
      ),
      item('light-power', '2.8.3', '3.C.2.3, 3.C.9', 'Power and fuel for lights and pumps will last the voyage'),
      item('boarding', '2.9.1', '3.C.8.4', 'The tow can be boarded on either side by a fixed or well-secured ladder'),
      item(
        'loose-gear',
        '2.1.3, 2.11.2, 3.4.1',
        '',
        'Jibs and booms are stowed, and machinery and loose gear are secured',
      ),
      item(
        'fire-agreed',
        '',
        '3.C.7',
        'Fire protection suits the vessel, her cargo and any crew, as agreed with the society',
      ),
      item('oil', '2.14.1', '', 'No more oil is aboard than the voyage needs'),
      item(
        'boarding-stores',
        '2.15.1',
        '',
        'Food, water and fuel are aboard for a party that has to board',
        tow.unmanned,
      ),
    ],
  },
  {
    title: 'Riding crew',
    about: 'crew',
    items: [
      item(
        'crew-number',
        '1.6.1(3), 2.10.1',
        '',
        'The crew is no larger than needed, and holds the towing and emergency plans',
        tow.manned,
      ),
      item(
        'crew-quarters',
        '2.10.2',
        '3.C.8.1',
        'Berths, galley, sanitation and stores serve everyone for the voyage',
        tow.manned,
      ),
      item(
        'crew-radio',
        '1.9.5, 2.10.3, 4.2.2',
        '3.C.8.3',
        'Tow and tug can talk at all times, with spare sets and batteries and a signal lamp',
        tow.manned,
      ),
      item(
        'liferafts',
        '2.10.4(1), 2.10.4(3)',
        '3.C.8.2',
        'Liferafts take everyone (under ISC, on each side), with ladders, and davits over 4.5 m',
        tow.manned,
      ),
      item(
        'lifesaving',
        '2.10.4(2), 2.10.4(4), 2.10.4(5)',
        '3.C.8.2',
        'Aboard: a lifejacket each, 4 lifebuoys (2 lit, 2 with lines), 6 rockets, 6 hand flares, a lamp',
        tow.manned,
      ),
      item('line-throwers', '2.10.4(6)', '', 'Four line-throwers are aboard', tow.manned),
      item('immersion-suits', '', '3.C.8.2', 'Everyone has an immersion suit, outside the tropics', tow.manned),
      item('crew-fire', '2.12.1', '', 'Portable extinguishers suit the tow and its cargo', tow.manned),
      item('sound-signals', '2.8.4', '3.C.2.2', 'The tow can sound its fog signal', tow.manned),
      item(
        'damage-stability',
        '2.3.3',
        '',
        'With over 12 aboard, damage stability has been checked by the flag’s rules',
        tow.overTwelveAboard,
      ),
    ],
  },
  {
    title: 'Drilling unit or offshore structure',
    about: 'tow',
    items: [
      item(
        'unit-manual',
        '1.6.5, 3.1.3, 3.1.4',
        '',
        'The unit is made ready as its approved manual lays down for a tow',
        tow.offshoreUnit,
      ),
      item(
        'unit-plating',
        '3.4.2',
        '',
        'Loose plating at the helideck and the well is lifted and secured',
        tow.drillingUnit,
      ),
      item('unit-pipe', '3.4.3', '', 'Racked pipe is lashed down, and stopped at both ends', tow.drillingUnit),
      item('unit-legs', '3.4.4', '', 'The legs are wedged hard at the upper and lower guides', tow.jackUp),
      item(
        'unit-footings',
        '3.3.3',
        '',
        'Manholes, jetting lines and sea inlets of the footings are shut tight',
        tow.jackUp,
      ),
      item('unit-jacking', '3.1.5', '', 'Weather limits are set for coming off and going on location', tow.jackUp),
      item(
        'unit-rounds',
        '3.1.6, 3.1.7',
        '',
        'Watches and rounds of legs, derrick, closures and gear are arranged',
        tow.all(tow.offshoreUnit, tow.manned),
      ),
      item(
        'unit-suits',
        '3.1.8',
        '',
        'Everyone has an immersion suit, for cold waters in winter',
        tow.all(tow.drillingUnit, tow.manned),
      ),
    ],
  },
  {
    title: 'Deck cargo',
    about: 'cargo',
    items: [
      item(
        'cargo-stowage',
        '1.7.1(4), 2.3.2',
        '3.B.2.2.2',
        'Each item stands where the plan puts it, and has the mass stated',
        tow.deckCargo,
      ),
      item(
        'cargo-deck',
        '1.6.7(1), 2.2.3',
        '3.B.2.2.2',
        'Deck, grillage and lashing points are shown to carry their loads',
        tow.deckCargo,
      ),
      item(
        'cargo-securing',
        '1.7.1(4), 2.11.1',
        '3.B.2.2.2',
        'Lashings, and any stoppers and braces, are as calculated in number, size and lead',
        tow.deckCargo,
      ),
      item(
        'cargo-welds',
        '1.6.7(3)',
        '',
        'Seafastening welds follow their procedure and have passed inspection',
        tow.deckCargo,
      ),
    ],
  },
];
