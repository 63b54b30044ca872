import { ifKnown, type Missing } from '../checks/missing.ts';
import type { BkiCase } from './bki-loads.ts';
import type { LoadCase } from './load-cases.ts';

/** The worst of each force over a method's load cases, with wind and sea. */
export interface ForceEnvelope {
  acrossKN: number;
  alongKN: number;
  downMaxKN: number;
  downMinKN: number;
}

export interface ComparedMethod {
  label: string;
  forces: ForceEnvelope | Missing;
  /** Checks that bind the verdict rest on it. */
  isDesignedTo: boolean;
}

const verticals = (loads: Pick<BkiCase, 'downMax' | 'downMin'>[]): Pick<ForceEnvelope, 'downMaxKN' | 'downMinKN'> => ({
  downMaxKN: Math.max(...loads.map(({ downMax }) => downMax.value)),
  downMinKN: Math.min(...loads.map(({ downMin }) => downMin.value)),
});

export const iscEnvelope = (loads: LoadCase | Missing): ForceEnvelope | Missing =>
  ifKnown(loads, ({ transverse, longitudinal }) => ({
    acrossKN: transverse.along.value,
    alongKN: longitudinal.along.value,
    ...verticals([transverse, longitudinal]),
  }));

export const bkiEnvelope = (loads: BkiCase[] | Missing): ForceEnvelope | Missing =>
  ifKnown(loads, (cases) => ({
    acrossKN: Math.max(...cases.map(({ force }) => force.transverse.value)),
    alongKN: Math.max(...cases.map(({ force }) => force.longitudinal.value)),
    ...verticals(cases),
  }));
