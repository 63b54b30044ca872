import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { isMissing, missing, missingFrom } from '../../checks/missing.ts';
import { figure, step } from '../../checks/working.ts';
import type { TugEquipment } from '../../plan/tug-equipment-schema.ts';
import { monthsAfter, stillHolds } from '../../tug/due-dates.ts';
import { HOOK_ITEMS } from '../../tug/hook-items.ts';
import { atMost, enteredForce, type Worked } from '../../tug/limits.ts';
import type { TugCase } from '../../tug/tug-case.ts';
import { EQUIPMENT_READINGS } from '../equipment-readings.ts';
import { bkiTestLoad } from './test-load.ts';

type Hook = TugEquipment['hook'];

/** BKI 2.D.3. */
export const REPEAT_TESTS = [
  {
    id: 'bki.hook.repeat-test',
    title: 'Towing hook: two-yearly test',
    clause: 'BKI 2.D.3.2, 2.D.3.4',
    input: 'testedOn',
    months: 24,
    remedy: 'Have the hook tested before sailing.',
  },
  {
    id: 'bki.hook.monthly-check',
    title: 'Towing hook: master’s monthly check',
    clause: 'BKI 2.D.3.1',
    input: 'checkedOn',
    months: 1,
    weight: 'advice',
    remedy: 'The master is to check the hook and its slip by then.',
  },
] as const;

function slipLimit(fullN: number, { measuredAtKN }: Hook, pull: Worked): Worked {
  const load = enteredForce('Line load in the test', 'Fl', measuredAtKN, 'tug.equipment.hook.measuredAtKN');
  if (isMissing(load) || isMissing(pull)) return missingFrom(load, pull);
  const testLoad = bkiTestLoad(pull);
  const [Fl, PL] = [load.value, testLoad.value];
  const limit = step('Greatest force', `F = ${fullN} × min(1, Fl / PL)`, { Fl, PL }, fullN * Math.min(1, Fl / PL), 'N');
  return figure(limit, load, testLoad, Fl < PL && EQUIPMENT_READINGS.slipForce);
}

function repeatTests(tugCase: TugCase): Finding[] {
  const { tug, voyage } = tugCase;
  const { hook } = tug.equipment;
  const startMs = voyage ? voyage.passage.departureMs : Date.parse(tug.service.assessedOn ?? '');
  const start = voyage ? 'departure' : 'the day of this assessment';
  return REPEAT_TESTS.map(({ input, months, remedy, ...named }) => {
    const subject: Subject = { ...named, field: `tug.equipment.hook.${input}` };
    const doneOn = hook[input];
    if (doneOn === undefined) return awaiting(subject, missing(subject.field));
    if (Date.parse(doneOn) > (startMs ?? Infinity))
      return condition(subject, false, `It is dated ${doneOn}, after ${start}. Give the last one before that.`);
    return stillHolds(subject, monthsAfter(doneOn, months), remedy, tugCase);
  });
}

/** BKI 2.C.1 and 2.D. A pneumatic slip has a mechanical one beside it (2.C.1.6), so only a hydraulic one is excused. */
export function bkiHookChecks(tugCase: TugCase, pull: Worked): Finding[] {
  const { hook } = tugCase.tug.equipment;
  const slip = {
    clause: 'BKI 2.C.1.4',
    exemption: hook.slip === 'hydraulic' && 'The slip device is hydraulic.',
    pending: hook.slip === undefined ? missing('tug.equipment.hook.slip') : undefined,
  };
  return [
    atMost({ ...HOOK_ITEMS.slipForce('bki'), ...slip, value: hook.releaseForceN, limit: slipLimit(150, hook, pull) }),
    atMost({ ...HOOK_ITEMS.bridgeForce('bki'), ...slip, value: hook.bridgeForceN, limit: slipLimit(250, hook, pull) }),
    atLeast({ ...HOOK_ITEMS.trial('bki'), clause: 'BKI 2.B.1.4.3, 2.D.2', required: pull, provided: hook.trialKN }),
    ...repeatTests(tugCase),
  ];
}
