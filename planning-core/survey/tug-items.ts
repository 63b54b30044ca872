import { about, item, type ChecklistPart } from './checklist-item.ts';
import * as tow from './tow-facts.ts';

/** What is seen along the towline and on the tug. Each item gives its id, then its clauses in ISC and in BKI. */
export const TUG_PARTS: ChecklistPart[] = [
  {
    title: 'Towing connection',
    about: 'towingPoints',
    items: [
      item(
        'towing-points',
        '2.2.4, 2.13.1, 2.13.2, 5.3.10, 5.3.11',
        '3.C.4',
        'Two towing points are sound and can be slipped, with stiff structure under them',
      ),
      item(
        'fairleads',
        '2.13.2 to 2.13.4, 5.3.12',
        '3.C.4.1',
        'Fairleads take the chain, from any likely direction, without harming it',
      ),
      item(
        'chafe',
        '1.7.2(6), 5.3.7',
        '3.B.2.1.4',
        'Gear is guarded wherever it can chafe; chafing chain is stud link and reaches 3 m outboard',
      ),
      about(
        'bridle',
        item(
          'bridle',
          '1.7.1(11), 2.2.5, 5.3.4',
          '3.B.2.1.4',
          'Bridle and delta plate are sound and evenly rigged, and are those of the plan',
          tow.withBridle,
        ),
      ),
      about(
        'bridle',
        item(
          'recovery',
          '5.3.13',
          '3.B.2.1.4',
          'The recovery line and its winch can lift the bridle',
          tow.bridleRecovered,
        ),
      ),
      about(
        'pennant',
        item('pennant', '1.7.2(5), 5.3.5', '3.B.3.1', 'The pennant is sound, and is that of the plan', tow.withPennant),
      ),
      about(
        'shackles',
        item(
          'shackles',
          '5.3.1(4), 5.3.2',
          '3.B.3.1',
          'Shackles are sound, closed by bolt, nut and split pin, and marked as certified',
        ),
      ),
      about(
        'mainTowline',
        item(
          'main-towline',
          '1.7.2(3), 4.1.8',
          '3.B.3.1',
          'The main towline is that of the plan, is not kinked or crushed, and has lost at most 10 % of its section',
        ),
      ),
      about(
        'wires',
        item(
          'terminations',
          '5.3.3, 5.3.4, 5.3.9',
          '3.B.3.1',
          'Wires are greased and of one lay, with sound sockets or pressed eyes and no hand splice',
        ),
      ),
      about(
        'spares',
        item(
          'spares',
          '1.7.1(10), 5.3.1(2), 5.3.8',
          '3.B.3.1',
          'The spare line, or a short tow’s emergency rope, and spare gear can be rigged at sea',
        ),
      ),
      about(
        'emergencyTowline',
        item(
          'emergency-towline',
          '1.7.1(10), 5.3.14 to 5.3.16',
          '3.B.2.1.4',
          'The emergency towline is made fast, stopped to break free, and streams a floating line and red buoy',
          tow.withEmergencyTowline,
        ),
      ),
    ],
  },
  {
    title: 'Winch or hook',
    about: 'tugGear',
    items: [
      item(
        'winch-brakes',
        '1.7.2(4), 5.2.1 to 5.2.3, 5.2.8',
        '2.C.3',
        'The winch’s controls and its main and emergency brakes work when tried',
        tow.onWinch,
      ),
      item(
        'winch-release',
        '5.2.5',
        '2.C.3',
        'The drum releases from the bridge when tried (under ISC within 10 s, and without power)',
        tow.onWinch,
      ),
      item(
        'winch-drum',
        '5.2.9 to 5.2.11',
        '2.C.3',
        'The line spools evenly, enough stays on the drum, and its end can break away',
        tow.onWinch,
      ),
      item(
        'winch-safety',
        '5.2.6, 5.2.7, 5.2.12',
        '',
        'The brake still bites after a release or a loss of power, and any hydraulics have relief valves',
        tow.onWinch,
      ),
      item(
        'hook-release',
        '1.7.2(7), 5.3.6',
        '2.C.1, 2.D.3',
        'The hook is sound and in test, and slips from the bridge and the deck when tried',
        tow.onHook,
      ),
      item(
        'tug-deck-gear',
        '1.7.2(5), 4.1.8',
        '3.B.3.1',
        'The fairleads, arches, pins and jaws that the line runs over are sound and work',
      ),
      item('line-cutter', '4.4.4', '2.C.1.7', 'A cutter or other last means of freeing the line is at hand'),
    ],
  },
  {
    title: 'The tug',
    about: 'tug',
    items: [
      item(
        'tug-papers',
        '1.5.6, 1.6.3, 1.7.2(1), 4.1.2',
        '3.E.1.4',
        'The tug’s certificates have been sighted, cover this route, and outlast the voyage',
      ),
      item(
        'tug-pull',
        '1.6.3(1), 4.1.2(5)',
        '3.E.1.3',
        'The bollard pull in the plan is that of the tug’s test certificate',
      ),
      item('tug-stability', '4.1.2(2)', '3.E.1.5', 'Stability information for towing is aboard and covers this voyage'),
      item('tug-machinery', '4.1.6', '', 'The tug has two main engines and two steering gears', tow.unrestricted),
      item(
        'tug-condition',
        '4.2.1, 4.4.1',
        '3.B.3.1',
        'Radio and navigation equipment works, and suits the voyage and its ports',
      ),
      item('tug-crew', '1.5.3, 4.1.11', '', 'The crew is complete and qualified for towing at sea'),
      item('tug-stores', '4.4.2', '3.B.3.1', 'Fuel is as the plan states; water, food and spares will last'),
      item('tug-girting', '4.4.5', '', 'Pins, a gog or the like keep the line from leading abeam'),
      item('tug-workboat', '4.3', '', 'A powered workboat is ready for boarding the tow', tow.unrestricted),
      item('boarding-radio', '1.8.4, 4.2.2', '', 'A party that boards the tow has a portable radio'),
      item('tug-rescue', '4.4.3', '', 'A scramble net is ready on each side'),
      item(
        'tug-logs',
        '4.1.7, 4.1.9, 4.1.10',
        '',
        'Towing and engine logs are kept, and record the line’s last inspection',
      ),
    ],
  },
  {
    title: 'Multiple tow',
    about: 'formation',
    items: [
      item(
        'multiple-risk',
        'App. 5, 2.2 to 2.4',
        '',
        'The risk assessment and the details of the formation have been evaluated',
        tow.multiple,
      ),
      item(
        'multiple-each',
        'App. 5, 2.5',
        '',
        'Every answer above holds for each tow, each tug and each towline',
        tow.multiple,
      ),
      item(
        'multiple-lines',
        'App. 5, 2.1, 2.8, 2.9',
        '',
        'The lines are rigged as planned, and a parted one can be replaced at sea',
        tow.multiple,
      ),
      item(
        'multiple-tugs',
        '1.6.1(5), App. 5, 6',
        '',
        'The leading tug is named, and the tugs and their lines can keep clear of each other',
        tow.severalTugs,
      ),
    ],
  },
];
