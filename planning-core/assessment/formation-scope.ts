import { membersOf, type Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { OpenMatter } from './scope.ts';

const names = (members: Member[]): string => members.map(({ name }) => name).join(', ');

/** What the verdict on a multiple tow leaves out. Empty for one tug and one tow. */
export function formationMatters(plan: Plan): OpenMatter[] {
  const { tows, tugs } = membersOf(plan);
  const matters: (OpenMatter | false)[] = [
    tows.length > 1 && {
      matter: `Motions and lashing of ${names(tows.slice(1))}. They are worked for ${tows[0].name} alone, as is any weather limit drawn from them`,
      clause: 'ISC App. 5, 2.5',
    },
    tugs.length > 1 && {
      matter: `Certificates, service limits, winch, stability, outfit and pull test of ${names(tugs.slice(1))}; matching the tugs, and keeping their lines clear and free of chafe`,
      clause: 'ISC Ch. 4, 5.2; App. 5, 6',
    },
    tows.length + tugs.length > 2 && {
      matter:
        'Handling the formation at close quarters, one line fouling another or a tow, reconnecting after a break, and the worth of the risk assessment',
      clause: 'ISC App. 5, 2.1 to 2.4, 2.9',
    },
  ];
  return matters.filter((matter) => matter !== false);
}
