import type { ReactNode } from 'react';
import { Fields } from '../forms/Fields.tsx';

/** What a towing winch and an escort winch have in common. */
export function WinchFields({ path }: { path: 'tug.equipment.winch' | 'tug.equipment.escortWinch' }): ReactNode {
  return (
    <>
      <Fields
        paths={[
          `${path}.ratedPullKN`,
          `${path}.brakeHoldingKN`,
          `${path}.structureKN`,
          `${path}.drumDiameterMm`,
          `${path}.deadTurns`,
        ]}
      />
      <h3>Emergency release</h3>
      <Fields
        paths={[
          `${path}.releaseTimeS`,
          `${path}.releaseLoadKN`,
          `${path}.residualKN`,
          `${path}.immersingKN`,
          `${path}.blackoutReleases`,
          `${path}.holdOpenMin`,
          `${path}.runOffMin`,
          `${path}.opensUnpowered`,
        ]}
      />
      <h3>Tests</h3>
      <div className="thirds">
        <Fields paths={[`${path}.testLoadKN`, `${path}.brakeTrialKN`, `${path}.releaseTrialKN`]} />
      </div>
    </>
  );
}
