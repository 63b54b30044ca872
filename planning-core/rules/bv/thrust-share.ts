import { figure, given, type Figure } from '../../checks/working.ts';
import { CONVENTIONAL_SHARE, type Thrusters } from '../lr/tripping.ts';

const AZIMUTH_SHARE = figure(given('Share of thrust that heels, azimuth drive', 'c', 0.7, ''));

/** BV formula 6. */
export const bvThrustShare = (arrangement: Thrusters['arrangement']): Figure =>
  arrangement === 'conventional' ? CONVENTIONAL_SHARE : AZIMUTH_SHARE;
