import type { ReactNode } from 'react';
import type { Check } from '../../planning-core/checks/check.ts';
import { stabilityAlarm } from '../../planning-core/tug/stability-alarm.ts';
import { InputLinks } from '../checks/InputLinks.tsx';

/** What is not met, and else what is waited for, without unfolding the checks. */
export function StabilityAlarm({ checks, duty }: { checks: Check[]; duty: 'towing' | 'escort' }): ReactNode {
  const alarm = stabilityAlarm(checks, duty);
  const awaited = [...new Set(checks.flatMap(({ missingInputs }) => missingInputs))];
  const reasons = new Set(
    checks.flatMap(({ status, message }) => (status === 'missing' && message.split('Needs:')[0]?.trim()) || []),
  );
  return (
    <>
      {alarm && (
        <p className="notice problem">
          <b>✗ {alarm.headline}.</b> {alarm.text}
        </p>
      )}
      {awaited.length > 0 && (
        <p className="notice">
          {[...reasons, 'Still needed:'].join(' ')} <InputLinks paths={awaited} />
        </p>
      )}
    </>
  );
}
