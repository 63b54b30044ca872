import { atLeast, type Comparison, type Finding } from '../checks/finding.ts';
import { ifKnown, missing } from '../checks/missing.ts';
import { figure, given } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { anyGiven } from '../plan/any-given.ts';
import type { Winch } from '../plan/tug-equipment-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { bvDesignLoad } from '../rules/bv/design-loads.ts';
import { lrDesignLoad } from '../rules/lr/design-loads.ts';
import { atMost, enteredForce, type Worked } from './limits.ts';
import type { TugCase } from './tug-case.ts';

/** Towing or escort: each has a winch, a line and design loads of its own. */
export interface Duty {
  service: 'towing' | 'escort';
  winch: Winch;
  winchPath: 'tug.equipment.winch' | 'tug.equipment.escortWinch';
  /** Once anything is said of the winch. A tug alone has no other gear to be judged on, and must describe it. */
  isChecked: boolean;
  /** Its brake may load the fittings. Only a plain hook tow is free of that. */
  hasWinch: boolean;
  line: { mblKN?: number | undefined; diameterMm?: number | undefined };
  linePath: 'gear.mainTowline' | 'tug.equipment.escortTowline';
  pull: Worked;
  /** The bollard pull, or the greatest steady force in escort. */
  force: Worked;
  brake: Worked;
  lrLoad: Worked;
  bvLoad: Worked;
}

/** By LR Ch 1, 1.3.2 it is no less than the rated force, nor than any in the escort records. */
function steadyForce({ equipment, stability }: Tug): Worked {
  const { steadyForceKN, ratedForceKN = 0 } = equipment.escortTowline;
  if (steadyForceKN === undefined) return missing('tug.equipment.escortTowline.steadyForceKN');
  const runs = stability.conditions.flatMap(({ escortRuns = [] }) => escortRuns);
  const recordedKN = maxBy(runs, ({ towlineKN }) => towlineKN)?.towlineKN ?? 0;
  const forceKN = Math.max(steadyForceKN, ratedForceKN, recordedKN);
  const source = forceKN === steadyForceKN ? '' : forceKN === recordedKN ? ', from the escort records' : ', as rated';
  return figure(given(`Greatest steady towline force${source}`, 'Ft', forceKN, 'kN'));
}

/** The gear bears the greater of the pulls ahead and astern. */
export function gearPull({ tug, bollardPull }: TugCase): Worked {
  const { asternPullKN = 0 } = tug.stability;
  return ifKnown(bollardPull, ({ forGear }) =>
    asternPullKN > forGear.value ? figure(given('Bollard pull astern', 'BP', asternPullKN, 'kN')) : forGear,
  );
}

export function dutyOf(tugCase: TugCase, service: Duty['service']): Duty {
  const { tug, gear, voyage } = tugCase;
  const { equipment } = tug;
  const pull = gearPull(tugCase);
  const own =
    service === 'towing'
      ? ({
          winch: equipment.winch,
          winchPath: 'tug.equipment.winch',
          line: gear.mainTowline,
          linePath: 'gear.mainTowline',
          force: pull,
        } as const)
      : ({
          winch: equipment.escortWinch,
          winchPath: 'tug.equipment.escortWinch',
          line: equipment.escortTowline,
          linePath: 'tug.equipment.escortTowline',
          force: steadyForce(tug),
        } as const);
  const isChecked = anyGiven(own.winch) || (!voyage && service === 'towing' && gear.connection !== 'hook');
  return {
    ...own,
    service,
    pull,
    isChecked,
    hasWinch: isChecked || service === 'escort' || gear.connection !== 'hook',
    brake: enteredForce('Brake holding load', 'BHL', own.winch.brakeHoldingKN, `${own.winchPath}.brakeHoldingKN`),
    lrLoad: ifKnown(own.force, (force) => lrDesignLoad(service, force, tug.restriction === 'sheltered')),
    bvLoad: ifKnown(own.force, (force) => bvDesignLoad(service, force)),
  };
}

type WinchFigure = { [Key in keyof Winch]-?: NonNullable<Winch[Key]> extends number ? Key : never }[keyof Winch];

/** What the societies ask of a winch. The same item has the same id under each, so that they can be set side by side. */
const WINCH_ITEMS = {
  pull: ['pull on the outermost layer', 'outerPullKN', 'kN'],
  strength: ['strength with its seating', 'structureKN', 'kN'],
  brake: ['brake holding load', 'brakeHoldingKN', 'kN'],
  'max-brake': ['brake slips before the line parts', 'brakeHoldingKN', 'kN'],
  'emergency-brake': ['emergency brake', 'emergencyBrakeKN', 'kN'],
  drum: ['drum diameter', 'drumDiameterMm', 'mm'],
  'end-link': ['drum-end link holds', 'endLinkKN', 'kN'],
  'max-end-link': ['drum-end link lets go', 'endLinkKN', 'kN'],
  'dead-length': ['line on the first layer', 'deadLengthM', 'm'],
  'dead-turns': ['turns left on the drum', 'deadTurns', ''],
  'max-release-time': ['time to release', 'releaseTimeS', 's'],
  'release-load': ['load at which it can release', 'releaseLoadKN', 'kN'],
  'max-residual': ['pull to turn the released drum', 'residualKN', 'kN'],
  'blackout-releases': ['releases in a blackout', 'blackoutReleases', ''],
  'hold-open': ['brake held open in a blackout', 'holdOpenMin', 'min'],
  'test-load': ['works test load', 'testLoadKN', 'kN'],
  'brake-trial': ['brake trial on board', 'brakeTrialKN', 'kN'],
  'release-trial': ['release trial on board', 'releaseTrialKN', 'kN'],
  'max-pay-out': ['pay-out setting', 'payOutKN', 'kN'],
} as const satisfies Record<string, readonly [title: string, WinchFigure, unit: string]>;

/** An upper limit says so in its id. */
export const isCeiling = (id: string): boolean => id.includes('.max-');

export type WinchCheck = (
  item: keyof typeof WINCH_ITEMS,
  clause: string,
  limit: Worked,
  more?: Pick<Comparison, 'exemption' | 'weight' | 'pending' | 'remedy'>,
) => Finding;

export function winchChecker(ruleSet: string, { service, winch, winchPath }: Duty): WinchCheck {
  const [key, name] = service === 'towing' ? ['winch', 'Winch'] : ['escort-winch', 'Escort winch'];
  return (item, clause, limit, more) => {
    const [title, input, unit] = WINCH_ITEMS[item];
    const id = `${ruleSet}.${key}.${item}`;
    const field = `${winchPath}.${input}` as Comparison['field'];
    const subject = { id, title: `${name}: ${title}`, clause, field, unit, ...more };
    return isCeiling(id)
      ? atMost({ ...subject, limit, value: winch[input] })
      : atLeast({ ...subject, required: limit, provided: winch[input] });
  };
}

export function towlineCheck(
  ruleSet: string,
  { service, line, linePath }: Duty,
  clause: string,
  required: Worked,
): Finding {
  const [key, name] = service === 'towing' ? ['towline', 'Main towline'] : ['escort-towline', 'Escort towline'];
  return atLeast({
    id: `${ruleSet}.${key}.mbl`,
    title: `${name}: breaking load`,
    clause,
    field: `${linePath}.mblKN`,
    unit: 'kN',
    required,
    provided: line.mblKN,
  });
}

export const breakingLoad = ({ line, linePath }: Duty): Worked =>
  enteredForce('Towline’s breaking load', 'MBL', line.mblKN, `${linePath}.mblKN`);
