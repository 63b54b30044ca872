import type { CSSProperties, ReactNode } from 'react';
import type { Table } from '../../planning-core/tables/table.ts';

interface Props {
  table: Table;
  /** Tints each figure by its size, as a heat map. */
  shaded?: boolean;
  /** It stands alone under a heading that says what its title would. */
  isNamedAbove?: boolean;
}

/** As long as "to" and a date with its time. */
const LONGEST_UNBROKEN = 19;

export function TableView({ table: { title, columns, rows, note }, shaded = false, isNamedAbove }: Props): ReactNode {
  if (rows.length === 0) return null;
  const sizeOf = (text: string): number => Number(text.replaceAll(',', '')) || 0;
  const greatest = Math.max(1, ...rows.flatMap((row) => row.slice(1).map(sizeOf)));
  const tint = (text: string): CSSProperties => ({
    background: `color-mix(in srgb, var(--accent) ${35 * Math.sqrt(sizeOf(text) / greatest)}%, transparent)`,
  });
  return (
    <div className="table">
      <div className="scrolls" tabIndex={0} role="group" aria-label={title}>
        <table>
          <caption className={isNamedAbove ? 'unseen' : undefined}>{title}</caption>
          <thead>
            <tr>
              {columns.map(({ label, align }) => (
                <th key={label} scope="col" className={align}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, rowIndex) => (
              <tr key={rowIndex} className={row.includes('Governs') ? 'governs' : undefined}>
                {row.map((text, index) => (
                  <td
                    key={index}
                    className={`${columns[index]?.align}${(index > 0 || text.includes('\n')) && text.split('\n').every(({ length }) => length <= LONGEST_UNBROKEN) ? ' unbroken' : ''}`}
                    style={shaded && index > 0 ? tint(text) : undefined}
                  >
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {note && <p className="note">{note}</p>}
    </div>
  );
}
