import { atLeast, type Comparison, type Finding } from '../../checks/finding.ts';
import { figure, step, withAssumption } from '../../checks/working.ts';
import type { TugCase } from '../../tug/tug-case.ts';
import { EQUIPMENT_READINGS } from '../equipment-readings.ts';
import { fixed } from '../gear-facts.ts';

/** The figures of ISC chapter 4. The service area is the voyage's, or for a tug alone the widest that it may work in. */
export function iscTugChecks({ tug, voyage }: TugCase): Finding[] {
  const { readiness } = tug.service;
  const area = voyage ? voyage.plan.weather.serviceArea : tug.restriction;
  const restricted = (area ?? 'unrestricted') !== 'unrestricted' && 'The service is not unrestricted.';
  const tows = voyage ? [voyage.plan.tow, ...voyage.plan.formation.tows] : [];
  const isManned = tows.some(({ ridingCrew = 0 }) => ridingCrew > 0);
  const carried = (input: keyof typeof readiness): Pick<Comparison, 'field' | 'unit' | 'provided'> => ({
    field: `tug.service.readiness.${input}`,
    unit: '',
    provided: readiness[input],
  });
  const twin = { clause: 'ISC 4.1.6', required: fixed('Number', 2, ''), exemption: restricted };
  const w = readiness.towlineWearPercent;
  const one = fixed('Number', 1, '');
  return [
    atLeast({ id: 'isc.tug.engines', title: 'Main engines', ...twin, ...carried('mainEngines') }),
    atLeast({ id: 'isc.tug.steering-gears', title: 'Steering gears', ...twin, ...carried('steeringGears') }),
    atLeast({
      id: 'isc.tug.workboat',
      title: 'Powered workboat',
      clause: 'ISC 4.3.1',
      required: one,
      exemption: restricted,
      ...carried('workboats'),
    }),
    atLeast({
      id: 'isc.tug.radios',
      title: 'Portable VHF radios',
      clause: 'ISC 4.2.2',
      required: isManned ? fixed('For a manned tow', 2, '') : withAssumption(one, EQUIPMENT_READINGS.boardingRadio),
      ...carried('portableRadios'),
    }),
    atLeast({
      id: 'isc.tug.signal-lamp',
      title: 'Daylight signalling lamp',
      clause: 'ISC 4.2.2',
      required: one,
      exemption: !isManned && 'There is no manned tow.',
      ...carried('signalLamps'),
    }),
    atLeast({
      id: 'isc.tug.towline-section',
      title: 'Towline section left after wear',
      clause: 'ISC 4.1.8',
      field: 'tug.service.readiness.towlineWearPercent',
      unit: '%',
      required: fixed('Least section left', 90, '%'),
      provided: w === undefined ? undefined : figure(step('Section left', 'A = 100 − w', { w }, 100 - w, '%')),
      remedy: () => 'Renew the towline.',
    }),
  ];
}
