import { isControlled } from '../motions/heavy-weather-checks.ts';
import { anyGiven } from '../plan/any-given.ts';
import { isFormation, membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { plural } from '../text/format.ts';
import { formationMatters } from './formation-scope.ts';

export interface OpenMatter {
  matter: string;
  clause: string;
}

/** With its clauses in ISC and in BKI. An empty one stands for a publication that does not ask for it. */
type Row = false | [matter: string, ISC: string, BKI: string];

const listed = (topics: (string | false)[]): string => topics.filter(Boolean).join('; ');

function towRows(plan: Plan): Row[] {
  const { tows } = membersOf(plan);
  const blanks = tows.map(({ name, plan: { stability, outfit } }): Row => {
    const blank = listed([
      !stability.source && 'intact stability',
      outfit.trimM === undefined && 'trim',
      !outfit.anchor && 'anchor',
    ]);
    const owner = tows.length > 1 ? name : 'the tow';
    return blank !== '' && [`Of ${owner}, with no figures given: ${blank}`, '2.3, 2.6, 3.2', '3.C.3, 3.C.10'];
  });
  return [
    ...blanks,
    ['The tow’s hull strength and watertight closures', '2.2, 2.4', '3.B.1.3, 3.C.1'],
    tows.some(({ plan: { stability } }) => stability.source) && [
      'That the tow is loaded as stated; its stability when damaged or rolling in a gale, and by its approved booklet',
      '2.3, 3.2.1',
      '3.C.10',
    ],
    [
      'That lights, shapes, pumps, ladders and any crew’s outfit are aboard, the anchor ready, and rudder and propeller secured',
      '2.5 to 2.10',
      '3.C.2 to 3.C.9',
    ],
    plan.cargo.length > 0 && [
      'The strength of the deck and of the cargo itself; the making and preload of the fastenings',
      '1.6.7, 2.11',
      '3.D.3.2, 3.D.3.3',
    ],
  ];
}

function tugRows(plan: Plan): Row[] {
  const { service, equipment, stability, pullTest } = plan.tug;
  const blank = listed([
    !anyGiven([service.certificates, service.otherCertificates]) && 'certificates',
    !anyGiven(service.readiness) && 'engines, boat and radios',
    plan.gear.connection === 'hook'
      ? !anyGiven(equipment.hook) && 'hook’s slip'
      : !anyGiven(equipment.winch) && 'winch',
    !anyGiven(stability) && 'stability',
    !anyGiven(pullTest) && 'test of the bollard pull',
  ]);
  return [
    blank !== '' && [`Of the tug, with no figures given: ${blank}`, '4.1 to 4.3, 5.2', '2.C, 2.G, 3.E'],
    [
      'The tug’s hull, machinery, crew and stores, and that winch, hook and release work when tried',
      'Ch. 4, 5.2',
      '2.C, 2.D, 3.B.3.1',
    ],
  ];
}

const GEAR_CONDITION: Row = [
  'The gear’s certificates and condition; its shackles, terminations, lubrication and lay',
  '4.1.8, 5.1.3, 5.3.2 to 5.3.4, 5.3.9',
  '3.B.3.1',
];

function voyageRows(plan: Plan): Row[] {
  const isIscBinding = bindingRuleSets(plan).includes('ISC');
  const uncharted = plan.route.waypoints.slice(1).filter(({ legChartedDepthM }) => legChartedDepthM === undefined);
  return [
    ['Chafe guards, fairleads, and the structure under the towing points', '5.3.7, 5.3.11, 5.3.12', '3.C.4, 3.D.3.2.3'],
    ['How the emergency, recovery and spare gear is rigged', '5.3.8, 5.3.13 to 5.3.16', '3.B.2.1.4'],
    !isIscBinding && ['The number and size of spare towlines and gear, for which BKI has no figures', '', '3.B.3.1'],
    !isIscBinding &&
      !isControlled(plan) && [
        'Holding the tow in waves, and its speed in a heavy seaway: it is not declared a controlled transport',
        '',
        '3.D.2.2',
      ],
    uncharted.length > 0 && [
      `The water under the vessels and the towline on ${plural(uncharted.length, 'leg')} with no charted depth`,
      '1.6.1(2)',
      '3.B.5.3',
    ],
    ['Depths, hazards, traffic schemes and entry to the refuges, on official charts', '1.6.1(2)', '3.B.5.3'],
    ['The forecast on the day of departure', '1.9', '3.D.2.3.5'],
  ];
}

const ANY_VOYAGE: Row = [
  'Any voyage: the pull, speed, fuel and gear for a given tow, route and season',
  '4.1.3, 4.1.5, 5.3',
  '3.B.3',
];

/** What a verdict does not cover. It is shown with every verdict, so that "fit" is not read as more than it is. */
export function mattersNotAssessed(plan: Plan): OpenMatter[] {
  const isTugAlone = plan.fleetRecord === 'tug';
  const binding = bindingRuleSets(plan);
  const rows = isTugAlone
    ? [ANY_VOYAGE, ...tugRows(plan), GEAR_CONDITION]
    : [...towRows(plan), ...tugRows(plan), GEAR_CONDITION, ...voyageRows(plan)];
  const matters = rows
    .filter((row) => row !== false)
    .map(([matter, ISC, BKI]) => {
      const clauses = [binding.includes('ISC') && ISC && `ISC ${ISC}`, binding.includes('BKI') && `BKI ${BKI}`];
      return { matter, clause: clauses.filter(Boolean).join('; ') };
    });
  return isFormation(plan) && !isTugAlone ? [...matters, ...formationMatters(plan)] : matters;
}
