import type { ReactNode } from 'react';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';

export function BasisFields(): ReactNode {
  const { plan } = useWorkspace();
  return (
    <Fields
      paths={[
        'basis',
        ['alsoBinding.ISC', plan.basis !== 'ISC'],
        ['alsoBinding.BKI', plan.basis !== 'BKI'],
        ['alsoBinding.IMO', plan.fleetRecord !== 'tug'],
        'alsoBinding.LR',
        'alsoBinding.BV',
        'alsoBinding.BCS',
      ]}
    />
  );
}
