import { useId, useState, type ReactNode } from 'react';
import { verifyFingerprint } from '../../planning-core/certificate/verify.ts';
import { spacedFingerprint } from '../../planning-core/certificate/wording.ts';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { certificateFingerprint } from '../../planning-core/plan/fingerprint.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { Mark } from './Mark.tsx';

function outcomeOf(plan: Plan, text: string): { status: CheckStatus; message: string } {
  try {
    const { holds, message } = verifyFingerprint(plan, text);
    return { status: holds ? 'pass' : 'fail', message };
  } catch (error) {
    if (error instanceof InputError) return { status: 'missing', message: `Not checked: ${error.message}.` };
    throw error;
  }
}

export function FingerprintCheck(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const [text, setText] = useState('');
  const id = useId();
  const outcome = text.trim() === '' ? undefined : outcomeOf(plan, text);
  return (
    <Section title="Fingerprints">
      <dl className="facts">
        <dt>The plan’s inputs</dt>
        <dd>
          <code>{spacedFingerprint(assessment.fingerprint)}</code>
        </dd>
        <dt>With survey and conditions</dt>
        <dd>
          <code>{spacedFingerprint(certificateFingerprint(plan))}</code>
        </dd>
      </dl>
      <div className="field" data-own-undo>
        <label htmlFor={id}>Check a printed fingerprint</label>
        <input
          id={id}
          type="text"
          value={text}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
        />
        <small>Either one, with or without spaces. A fingerprint shows a change; it is no signature.</small>
      </div>
      <p aria-live="polite">
        {outcome && (
          <>
            <Mark status={outcome.status} /> {outcome.message}
          </>
        )}
      </p>
    </Section>
  );
}
