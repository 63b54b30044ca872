import type { ReactNode } from 'react';

interface Props {
  label: string;
  items: readonly { name: string }[];
  index: number;
  onChoose: (index: number) => void;
  className?: string;
}

/** Which of several things is in view. It is no input of the plan. */
export const ItemChoice = ({ label, items, index, onChoose, className = '' }: Props): ReactNode => (
  <label className={`field ${className}`}>
    {label}
    <select value={index} onChange={({ target }) => onChoose(Number(target.value))}>
      {items.map(({ name }, at) => (
        <option key={at} value={at}>
          {name}
        </option>
      ))}
    </select>
  </label>
);
