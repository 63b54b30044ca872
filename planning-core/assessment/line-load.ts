import { isMissing, type Missing } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { forMember, membersOf, type Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import { bollardPullOf, type BollardPull } from '../towing/bollard-pull.ts';
import { balanceSpeed, type Convoy } from '../towing/speed.ts';
import { paidOutM } from '../towing/tow-length.ts';
import { together } from '../towing/towed-body.ts';
import { CALM, type HeadWeather } from '../weather/head-weather.ts';
import type { PullAssessment } from './pull.ts';

/** What one towline of a plan has at its two ends. */
export interface LineLoad {
  convoy: Convoy | Missing;
  bollardPull: BollardPull | Missing;
  /** Of the tow's resistance. */
  share: number;
  /** What the whole formation makes in still water. Infinite until the tug's pull under way is known. */
  fastestKnots: number;
  /** Of other lines that hang in one span with this. */
  aheadM: number;
  designWeather: HeadWeather;
}

type Drawn = Pick<LineLoad, 'convoy' | 'share' | 'fastestKnots'>;

/** A line is lifted only by what it draws itself, however hard the whole formation pulls. */
function drawnBy(convoy: Convoy | Missing, towIndex: number, tugIndex: number, isTandem: boolean): Drawn {
  if (isMissing(convoy)) return { convoy, share: 1, fastestKnots: Infinity };
  const team = convoy.tug.team?.tugs;
  const tug = team?.[tugIndex];
  const [own, ...astern] = convoy.body.tows?.slice(towIndex) ?? [];
  return {
    convoy: { ...convoy, body: own ? together(own, isTandem ? astern : []) : convoy.body, tug: tug ?? convoy.tug },
    share: team && tug ? tug.bollardPullKN / sumOf(team, ({ bollardPullKN }) => bollardPullKN) : 1,
    fastestKnots: convoy.line ? balanceSpeed(convoy, convoy.line, CALM).value : Infinity,
  };
}

const remembered = memory<Drawn>(32);

export function loadOn(member: Member, plan: Plan, { convoy, designWeather }: PullAssessment): LineLoad {
  const { tows, tugs } = membersOf(plan);
  const [towIndex, tugIndex] = [Math.max(0, tows.indexOf(member)), Math.max(0, tugs.indexOf(member))];
  const { kind } = plan.formation;
  const place = [towIndex, tugIndex, kind === 'tandem'] as const;
  return {
    ...remembered(convoy, place.join(), () => drawnBy(convoy, ...place)),
    bollardPull: forMember(member, (own) => bollardPullOf(own.tug)),
    aheadM: kind === 'parallel' ? sumOf(tows.slice(0, towIndex), (ahead) => paidOutM(ahead.plan.gear) ?? 0) : 0,
    designWeather,
  };
}
