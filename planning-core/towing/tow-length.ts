import { allKnown, ifKnown, isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { forMember, linesOf, type Member } from '../plan/formation-members.ts';
import type { Gear } from '../plan/gear-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { hasBridle, hasPennant } from './rig.ts';

/** The least that the plan pays out. */
export const paidOutM = ({ mainTowline: { lengthM, paidOutM: outM = Infinity } }: Gear): number | undefined =>
  lengthM === undefined ? undefined : Math.min(lengthM, outM);

/** Where a tow lies astern of the tug, measured along its line. */
export interface Station {
  member: Member;
  bowM: number;
  sternM: number;
}

interface Lengths {
  lineM: number;
  /** Pennant and bridle. */
  tailM: number;
  towM: number;
}

function lengthsOf({ gear, tow }: Plan, out: 'all' | 'least'): Lengths | Missing {
  const line = need(gear.mainTowline, 'gear.mainTowline', ['lengthM']);
  const pennant = hasPennant(gear) ? need(gear.pennant, 'gear.pennant', ['lengthM']) : { lengthM: 0 };
  const bridle = hasBridle(gear) ? need(gear.bridle, 'gear.bridle', ['legLengthM']) : { legLengthM: 0 };
  const hull = need(tow, 'tow', ['lengthM']);
  if (isMissing(line) || isMissing(pennant) || isMissing(bridle) || isMissing(hull))
    return missingFrom(line, pennant, bridle, hull);
  return {
    lineM: (out === 'least' ? paidOutM(gear) : undefined) ?? line.lengthM,
    tailM: pennant.lengthM + bridle.legLengthM,
    towM: hull.lengthOverallM ?? hull.lengthM,
  };
}

/** One for each towline. In tandem a line starts at the stern ahead, and in parallel at the delta plate ahead. */
export function stationsOf(plan: Plan, out: 'all' | 'least'): Station[] | Missing {
  const lines = linesOf(plan).map((member) =>
    forMember(member, (own) => ifKnown(lengthsOf(own, out), (lengths) => ({ member, ...lengths }))),
  );
  let startM = 0;
  return ifKnown(allKnown(lines), (all) =>
    all.map(({ member, lineM, tailM, towM }) => {
      const bowM = startM + lineM + tailM;
      if (plan.formation.kind === 'tandem') startM = bowM + towM;
      if (plan.formation.kind === 'parallel') startM += lineM;
      return { member, bowM, sternM: bowM + towM };
    }),
  );
}

/** COLREG 24: from the tug's stern to the after end of the last tow, with all the line out. */
export const lengthOfTowM = (plan: Plan): number | Missing =>
  ifKnown(stationsOf(plan, 'all'), (stations) => Math.max(...stations.map(({ sternM }) => sternM)));
