import { allKnown, ifKnown, isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { maxBy } from '../numeric.ts';
import type { CurvePoint } from '../plan/field-types.ts';
import { forMember, membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Tow } from '../plan/tow-schema.ts';
import { TOW_KINDS, type TowKind } from '../rules/isc/least-speed.ts';
import type { Hull } from '../rules/isc/resistance.ts';
import type { LeadingEnd } from './weather-forces.ts';
import { windageOf, type Windage } from './windage.ts';

/** The tow as the resistance calculations see it, with every blank settled. */
export interface TowedBody {
  kind: TowKind;
  hull: Hull;
  windage: Windage;
  leadingEnd: LeadingEnd;
  sternFirst: boolean;
  foulingPercent: number;
  propeller: { discAreaM2: number; dragCoefficient: number } | undefined;
  dragCoefficient: number | undefined;
  resistanceCurve: CurvePoint[] | undefined;
  /** Every tow, where there are several. `kind` is then that with the highest least speed, and the rest is the first's. */
  tows?: readonly NamedBody[];
}

export type NamedBody = TowedBody & { name: string };

const BOW_OF_FORM = { ship: 'ship-bow', 'raked-barge': 'raked', box: 'square' } as const;

export const hullFormOf = (tow: Tow): Hull['hullForm'] => tow.hullForm ?? (tow.kind === 'ship' ? 'ship' : 'box');

const leadingEndOf = (tow: Tow): LeadingEnd =>
  tow.leadingEnd ?? (tow.sternFirst ? 'square' : BOW_OF_FORM[hullFormOf(tow)]);

export function towedBody(plan: Plan): TowedBody | Missing {
  const tow = need(plan.tow, 'tow', ['kind', 'lengthM', 'breadthM', 'draughtM', 'blockCoefficient']);
  const propeller = plan.tow.propellerDiscAreaM2
    ? need(plan.tow, 'tow', ['propellerDiscAreaM2', 'propellerDragCoefficient'])
    : undefined;
  const windage = windageOf(plan);
  if (isMissing(tow) || isMissing(propeller) || isMissing(windage)) return missingFrom(tow, propeller, windage);
  return {
    kind: tow.kind,
    hull: {
      hullForm: hullFormOf(tow),
      lengthM: tow.lengthM,
      breadthM: tow.breadthM,
      draughtM: tow.draughtM,
      blockCoefficient: tow.blockCoefficient,
      midshipAreaM2: tow.midshipAreaM2,
      wettedAreaM2: tow.wettedAreaM2,
    },
    windage,
    leadingEnd: leadingEndOf(tow),
    sternFirst: tow.sternFirst ?? false,
    foulingPercent: tow.foulingPercent ?? 0,
    propeller: propeller && {
      discAreaM2: propeller.propellerDiscAreaM2,
      dragCoefficient: propeller.propellerDragCoefficient,
    },
    dragCoefficient: tow.dragCoefficient,
    resistanceCurve: tow.resistanceCurve,
  };
}

export const eachTow = (body: TowedBody): readonly TowedBody[] => body.tows ?? [body];

/** Several tows as one, whose forces are their sums. */
export function together(first: NamedBody, further: readonly NamedBody[]): TowedBody {
  if (further.length === 0) return first;
  const tows = [first, ...further];
  const { kind } = maxBy(tows, (tow) => TOW_KINDS[tow.kind].leastSpeedKnots) ?? first;
  return { ...first, kind, tows };
}

/** All that the plan tows. */
export function wholeTow(plan: Plan): TowedBody | Missing {
  const [lead, ...astern] = membersOf(plan).tows;
  const named = (member: typeof lead): NamedBody | Missing =>
    ifKnown(forMember(member, towedBody), (body) => ({ ...body, name: member.name }));
  const [first, further] = [named(lead), allKnown(astern.map(named))];
  return isMissing(first) || isMissing(further) ? missingFrom(first, further) : together(first, further);
}
