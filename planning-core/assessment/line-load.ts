import { ifKnown, known, type Missing } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { forMember, membersOf, type Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { bollardPullOf, type BollardPull } from '../towing/bollard-pull.ts';
import type { Convoy } from '../towing/speed.ts';
import { paidOutM } from '../towing/tow-length.ts';
import { together } from '../towing/towed-body.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import type { PullAssessment } from './pull.ts';

/** What one towline of a plan has at its two ends. */
export interface LineLoad {
  convoy: Convoy | Missing;
  bollardPull: BollardPull | Missing;
  /** Of the tow's resistance. */
  share: number;
  /** Of other lines that hang in one span with this. */
  aheadM: number;
  designWeather: HeadWeather;
}

/** A line is lifted only by what it draws itself, however hard the whole formation pulls. */
export function loadOn(member: Member, plan: Plan, { convoy, designWeather }: PullAssessment): LineLoad {
  const { tows, tugs } = membersOf(plan);
  const [towIndex, tugIndex] = [Math.max(0, tows.indexOf(member)), Math.max(0, tugs.indexOf(member))];
  const { kind } = plan.formation;
  const team = known(convoy)?.tug.team?.tugs;
  const tug = team?.[tugIndex];
  return {
    convoy: ifKnown(convoy, (whole) => {
      const [own, ...astern] = whole.body.tows?.slice(towIndex) ?? [];
      const body = own ? together(own, kind === 'tandem' ? astern : []) : whole.body;
      return { ...whole, body, tug: tug ?? whole.tug };
    }),
    bollardPull: forMember(member, (own) => bollardPullOf(own.tug)),
    share: team && tug ? tug.bollardPullKN / sumOf(team, ({ bollardPullKN }) => bollardPullKN) : 1,
    aheadM: kind === 'parallel' ? sumOf(tows.slice(0, towIndex), (ahead) => paidOutM(ahead.plan.gear) ?? 0) : 0,
    designWeather,
  };
}
