import { figure, step, type Figure } from '../../checks/working.ts';
import { FASTENING_READINGS } from '../fastening-readings.ts';

/** BKI Table 3.1: its two columns, by how the accelerations were found. */
export const TABLE_COLUMNS = {
  approximate: { wire: 2.7, buckling: 2.8 },
  computed: { wire: 2.4, buckling: 2.5 },
} as const;

export type TableColumn = keyof typeof TABLE_COLUMNS;

/** For steel components and their welds. */
export const STRESS_FACTORS = { normal: 1.5, shear: 2.6, equivalent: 1.4 } as const;

export function permissibleStress(label: string, symbol: string, ReH: number, ν: number): Figure {
  return figure(
    step(
      label,
      `${symbol} = min(ReH, 235) / (ν × 295 / (ReH + 60))`,
      { ReH, ν },
      Math.min(ReH, 235) / ((ν * 295) / (ReH + 60)),
      'MPa',
    ),
    FASTENING_READINGS.steel,
  );
}
