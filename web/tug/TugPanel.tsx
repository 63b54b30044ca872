import { useState, type ReactNode } from 'react';
import { FleetView } from '../fleet/FleetView.tsx';
import { FormationView } from '../formation/FormationView.tsx';
import { Views } from '../widgets/Views.tsx';
import { PullView } from './PullView.tsx';
import { ServiceView } from './ServiceView.tsx';
import { EquipmentView } from './EquipmentView.tsx';
import { StabilityView } from './StabilityView.tsx';
import { EscortView } from './EscortView.tsx';
import { PullTestView } from './PullTestView.tsx';
import { OutfitView } from './OutfitView.tsx';

export const FITNESS_VIEWS = {
  Service: <ServiceView />,
  Equipment: <EquipmentView />,
  Stability: <StabilityView />,
  Escort: <EscortView />,
  'Pull test': <PullTestView />,
  Outfit: <OutfitView />,
};

export function TugPanel(): ReactNode {
  const [shown, show] = useState('Pull');
  const views = {
    Pull: <PullView />,
    Formation: <FormationView />,
    ...FITNESS_VIEWS,
    Fleet: shown === 'Fleet' && <FleetView />,
  };
  return <Views<string> label="Parts of the tug" views={views} shown={shown} onShow={show} />;
}
