import type { ReactNode } from 'react';
import { offline } from '../state/offline.ts';

export function UpdateNotice(): ReactNode {
  const { update } = offline.useValue();
  return (
    update && (
      <p className="notice" role="status">
        A newer Towplan is ready, and may correct a result.{' '}
        <button className="link" onClick={update}>
          Reload to use it
        </button>
      </p>
    )
  );
}
