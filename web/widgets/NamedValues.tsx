import type { ReactNode } from 'react';

interface Props {
  values: readonly (readonly [name: string, value: ReactNode])[];
  className?: string;
}

export const NamedValues = ({ values, className }: Props): ReactNode => (
  <dl className={className}>
    {values.map(([name, value], index) => (
      <div key={index}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
