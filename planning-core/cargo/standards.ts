import { figure, step, withAssumption, type Assumption, type Figure } from '../checks/working.ts';
import { permissibleStress, STRESS_FACTORS, TABLE_COLUMNS, type TableColumn } from '../rules/bki/permissible-loads.ts';
import { FASTENING_READINGS } from '../rules/fastening-readings.ts';
import { LASHING_MATERIALS, workingLoad, workingLoadAtYield } from '../rules/isc/lashing-balance.ts';

export type Material = keyof typeof LASHING_MATERIALS;

/** What one publication allows a fastening to carry. */
export interface Standard {
  loadSymbol: string;
  loadLabel: string;
  ofBreakingLoad: (name: string, breakingLoadKN: number, material: Material) => Figure;
  ofSection: (name: string, yieldStressMPa: number, areaMm2: number, material: Material) => Figure;
  stress: (label: string, symbol: string, yieldStressMPa: number, material: Material) => Figure;
  /** Only BKI limits bending and shear together. */
  equivalentStress?: (yieldStressMPa: number) => Figure;
  bucklingFactor: number;
  bucklingReading?: Assumption;
}

export const ISC_STANDARD: Standard = {
  loadSymbol: 'CS',
  loadLabel: 'safe working load',
  ofBreakingLoad: (name, breakingLoadKN, material) =>
    workingLoad(name, breakingLoadKN, LASHING_MATERIALS[material].factor),
  ofSection: (name, yieldStressMPa, areaMm2, material) =>
    workingLoadAtYield(name, yieldStressMPa, areaMm2, LASHING_MATERIALS[material].factor),
  stress(label, symbol, σy, material) {
    const K = LASHING_MATERIALS[material].factor;
    return figure(step(label, `${symbol} = σy / K`, { σy, K }, σy / K, 'MPa'));
  },
  bucklingFactor: LASHING_MATERIALS['structure-bending'].factor,
  bucklingReading: FASTENING_READINGS.iscBuckling,
};

const bkiStress: Standard['stress'] = (label, symbol, yieldStressMPa, material) =>
  permissibleStress(label, symbol, yieldStressMPa, STRESS_FACTORS[material.endsWith('shear') ? 'shear' : 'normal']);

const bkiStandard = (column: TableColumn): Standard => ({
  loadSymbol: 'P',
  loadLabel: 'permissible load',
  ofBreakingLoad(name, MBL, material) {
    const isWire = material.startsWith('wire');
    const ν = isWire ? TABLE_COLUMNS[column].wire : LASHING_MATERIALS[material].factor;
    const load = figure(step(`${name}: permissible load`, 'P = MBL / ν', { MBL, ν }, MBL / ν, 'kN'));
    return isWire ? load : withAssumption(load, FASTENING_READINGS.otherMaterials);
  },
  ofSection(name, yieldStressMPa, A, material) {
    const stress = bkiStress(`${name}: permissible stress`, 'σ', yieldStressMPa, material);
    const σ = stress.value;
    return figure(step(`${name}: permissible load`, 'P = σ × A / 1000', { σ, A }, (σ * A) / 1000, 'kN'), stress);
  },
  stress: bkiStress,
  equivalentStress: (yieldStressMPa) =>
    permissibleStress('Permissible equivalent stress', 'σv', yieldStressMPa, STRESS_FACTORS.equivalent),
  bucklingFactor: TABLE_COLUMNS[column].buckling,
});

export const BKI_STANDARDS = { approximate: bkiStandard('approximate'), computed: bkiStandard('computed') };
