import type { ReactNode } from 'react';
import { ASSUMPTION_LABELS, stepText, type Assumption, type Step } from '../../planning-core/checks/working.ts';

export function Assumptions({ assumptions }: { assumptions: readonly Assumption[] }): ReactNode {
  if (assumptions.length === 0) return null;
  return (
    <ul className="assumptions">
      {assumptions.map(({ kind, text }, index) => (
        <li key={index}>
          <span className={`tag ${kind}`}>{ASSUMPTION_LABELS[kind]}</span> {text}
        </li>
      ))}
    </ul>
  );
}

/** Or a line may end in a figure, and leave its unit alone on the next. */
const withResultUnbroken = (text: string): string => text.replace(/(?<=\d) (?=\S+$)/, '\u00A0');

export function Working({
  working,
  assumptions,
}: {
  working: readonly Step[];
  assumptions: readonly Assumption[];
}): ReactNode {
  return (
    <>
      {working.length > 0 && (
        <ol className="working">
          {working.map((line, index) => (
            <li key={index}>
              <span>{line.label}</span> {withResultUnbroken(stepText(line))}
            </li>
          ))}
        </ol>
      )}
      <Assumptions assumptions={assumptions} />
    </>
  );
}
