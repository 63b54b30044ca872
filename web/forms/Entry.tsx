import { useId, useState, type ReactNode } from 'react';
import { entryText, readEntry, shownUnit, type Reading } from '../../planning-core/plan/field-text.ts';
import type { Field } from '../../planning-core/plan/fields.ts';
import { useSettings } from '../state/settings.ts';

export interface EntryProps {
  field: Field;
  path: string;
  value: unknown;
  /** Text that was typed here and could not be read. */
  unreadText: string | undefined;
  isNeeded?: boolean;
  isLocked?: boolean;
  onEntry: (text: string, reading: Reading) => void;
  /** Shown under the control, such as what the rule requires of it. */
  children?: ReactNode;
}

const MANY_LINES = ['prose', 'curve', 'scatter', 'levers'];

function Tick({ field, path, value, isLocked, onEntry }: EntryProps): ReactNode {
  return (
    <label className="field wide tick" data-path={path}>
      <input
        type="checkbox"
        checked={value === true}
        disabled={isLocked}
        onChange={(event) => onEntry('', { value: event.target.checked || undefined })}
      />
      <span>
        {field.label}
        {field.hint && <small> {field.hint}</small>}
      </span>
    </label>
  );
}

function Choice({ id, field, value, isLocked, onEntry }: EntryProps & { id: string }): ReactNode {
  return (
    <select
      id={id}
      disabled={isLocked}
      aria-describedby={`${id}-help`}
      value={typeof value === 'string' ? value : (field.fallback ?? '')}
      onChange={(event) => onEntry('', { value: event.target.value || undefined })}
    >
      {field.optional && !field.fallback && <option value="">–</option>}
      {Object.entries(field.options ?? {}).map(([key, wording]) => (
        <option key={key} value={key}>
          {wording}
        </option>
      ))}
    </select>
  );
}

function TextBox({ id, field, value, unreadText, isLocked, onEntry }: EntryProps & { id: string }): ReactNode {
  const { forceUnit } = useSettings();
  // What was typed stays as typed while it still means the stored value. An undo therefore replaces it.
  const [draft, setDraft] = useState<string>();
  const draftHolds =
    draft !== undefined && JSON.stringify(readEntry(field, draft, forceUnit).value) === JSON.stringify(value);
  // Half a position is another place, so a position counts only once it is left or entered.
  const waits = field.kind === 'latitude' || field.kind === 'longitude';
  const commit = (text: string): void => onEntry(text, readEntry(field, text, forceUnit));
  function finish(): void {
    if (waits && draft !== undefined) commit(draft);
    setDraft(undefined);
  }
  const shared = {
    id,
    value: (waits ? draft : undefined) ?? unreadText ?? (draftHolds ? draft : entryText(field, value, forceUnit)),
    'aria-invalid': unreadText !== undefined,
    'aria-describedby': `${id}-help`,
    readOnly: isLocked,
    autoComplete: 'off',
    spellCheck: field.kind === 'prose',
    onBlur: finish,
    onKeyDown: ({ key }: { key: string }) => key === 'Enter' && waits && finish(),
    onChange: ({ target }: { target: { value: string } }) => {
      setDraft(target.value);
      if (!waits) commit(target.value);
    },
  };
  return MANY_LINES.includes(field.kind) ? (
    <textarea rows={5} className={field.kind === 'prose' ? 'prose' : undefined} {...shared} />
  ) : (
    <input type="text" {...shared} />
  );
}

/** One input of any kind, with its label, unit, hint and complaint. */
export function Entry(props: EntryProps): ReactNode {
  const { field, path, unreadText, isNeeded = false, children } = props;
  const { forceUnit } = useSettings();
  const id = useId();
  if (field.kind === 'flag') return <Tick {...props} />;
  const unit = field.kind === 'curve' ? `kn and ${forceUnit}` : shownUnit(field, forceUnit);
  const error =
    unreadText === undefined
      ? undefined
      : (readEntry(field, unreadText, forceUnit).error ?? 'was typed in another unit: type it again');
  return (
    <div className={`field entry${MANY_LINES.includes(field.kind) ? ' wide' : ''}`} data-path={path}>
      <label htmlFor={id}>
        {field.label}
        {unit && <span className="unit">, {unit}</span>}
      </label>
      {field.kind === 'choice' ? <Choice id={id} {...props} /> : <TextBox id={id} {...props} />}
      <div id={`${id}-help`}>
        {isNeeded && !error && <span className="tag needed">needed</span>}
        {error && (
          <small className="error" role="alert">
            {field.label}: {error}
          </small>
        )}
        {field.hint && <small>{field.hint}</small>}
        {children}
      </div>
    </div>
  );
}
