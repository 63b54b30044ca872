import { figure, method, step, symbolOf, type Assumption, type Figure, type Step } from '../checks/working.ts';
import type { Standard } from './standards.ts';

const STEEL_MODULUS_MPA = 206_000;
const SHEAR_MODULUS_MPA = 79_000;

const BRACE = method(
  'A brace is pinned at both ends, and buckles at Euler’s load, reduced by Johnson’s parabola above half of yield. It is counted only where it pulls, and never above its buckling load, since the return roll pushes it. Its welds are fillets in shear, as strong as its steel.',
);
const STOPPER = method(
  'A stopper is an upright plate, edge on to the cargo, with a fillet weld along each face as strong as its steel. It resists sliding only. It buckles by twisting, as if hinged to the deck, with Johnson’s parabola above half of yield. The cargo bears on at most twice the height of contact: a shorter patch, and the deck beneath, are not checked.',
);

function leastOf(name: string, standard: Standard, limits: Figure[], assumption: Assumption): Figure {
  const values = Object.fromEntries(limits.map((limit) => [symbolOf(limit), limit.value]));
  const equation = `${standard.loadSymbol} = min(${Object.keys(values).join(', ')})`;
  const leastKN = Math.min(...Object.values(values));
  return figure(step(`${name}: ${standard.loadLabel}`, equation, values, leastKN, 'kN'), ...limits, assumption);
}

export interface Brace {
  yieldStressMPa: number;
  sectionAreaMm2: number;
  leastInertiaCm4: number;
  freeLengthM: number;
  weldThroatMm: number;
  weldLengthMm: number;
}

/** `elastic` has the symbol PE, and `atYield` Py. */
function criticalLoad(elastic: Step, atYield: Step): Figure {
  const [PE, Py] = [elastic.result, atYield.result];
  if (PE <= Py / 2) return figure(step('Critical buckling load', 'Pkr = PE', { PE }, PE, 'kN'), elastic);
  const equation = 'Pkr = Py × (1 − Py / (4 × PE))';
  return figure(step('Critical buckling load', equation, { Py, PE }, Py * (1 - Py / (4 * PE)), 'kN'), elastic, atYield);
}

function byBuckling(critical: Figure, { bucklingFactor: νB, bucklingReading }: Standard): Figure {
  const Pkr = critical.value;
  return figure(step('By buckling', 'Pb = Pkr / νB', { Pkr, νB }, Pkr / νB, 'kN'), critical, bucklingReading);
}

function braceBuckling({ yieldStressMPa: σy, sectionAreaMm2: A, leastInertiaCm4: I, freeLengthM: l }: Brace): Figure {
  const E = STEEL_MODULUS_MPA;
  return criticalLoad(
    step('Euler’s load', 'PE = π² × E × I / l² / 100000', { E, I, l }, (Math.PI ** 2 * E * I) / l ** 2 / 100_000, 'kN'),
    step('Load at yield', 'Py = σy × A / 1000', { σy, A }, (σy * A) / 1000, 'kN'),
  );
}

export function braceLoad(name: string, brace: Brace, standard: Standard): Figure {
  const normal = standard.stress('Permissible stress in the steel', 'σ', brace.yieldStressMPa, 'structure-bending');
  const shear = standard.stress('Permissible shear in the weld', 'τ', brace.yieldStressMPa, 'fillet-weld-shear');
  const [σ, τ] = [normal.value, shear.value];
  const { sectionAreaMm2: A, weldThroatMm: a, weldLengthMm: lw } = brace;
  const limits = [
    figure(step('By the section', 'Pa = σ × A / 1000', { σ, A }, (σ * A) / 1000, 'kN'), normal),
    byBuckling(braceBuckling(brace), standard),
    figure(step('By the weld', 'Pw = τ × a × lw / 1000', { τ, a, lw }, (τ * a * lw) / 1000, 'kN'), shear),
  ];
  return leastOf(name, standard, limits, BRACE);
}

export interface Stopper {
  yieldStressMPa: number;
  plateLengthMm: number;
  plateThicknessMm: number;
  contactHeightMm: number;
  weldThroatMm: number;
}

/** The torsional buckling load G J / e² of the plate below the contact, and less for one that is taller than long. */
function stopperBuckling({
  yieldStressMPa: σy,
  plateLengthMm: l,
  plateThicknessMm: t,
  contactHeightMm: e,
}: Stopper): Figure {
  const G = SHEAR_MODULUS_MPA;
  const elasticKN = (((G * t ** 3) / (3 * e)) * Math.min(1, l / e)) / 1000;
  return criticalLoad(
    step('Elastic buckling load', 'PE = G × t³ / (3 × e) × min(1, l / e) / 1000', { G, t, e, l }, elasticKN, 'kN'),
    step('Load at yield', 'Py = σy × t × l / 1000', { σy, t, l }, (σy * t * l) / 1000, 'kN'),
  );
}

export function stopperLoad(name: string, stopper: Stopper, standard: Standard): Figure {
  const { yieldStressMPa, plateLengthMm: l, plateThicknessMm: t, contactHeightMm: e, weldThroatMm: a } = stopper;
  const limit = (label: string, equation: string, stress: Figure, areaMm2: number): Figure => {
    const values = { [symbolOf(stress)]: stress.value, l, t, e, a };
    return figure(step(label, equation, values, (stress.value * areaMm2) / 1000, 'kN'), stress);
  };
  const shear = standard.stress('Permissible shear', 'τ', yieldStressMPa, 'fillet-weld-shear');
  const plate = standard.stress('Permissible bending of the plate', 'σ', yieldStressMPa, 'structure-bending');
  const weld = standard.stress('Permissible bending of the weld', 'σw', yieldStressMPa, 'fillet-weld-axial');
  const equivalent = standard.equivalentStress?.(yieldStressMPa);
  const thinnestMm = Math.min(t, 2 * a);
  const limits = [
    limit('By shear in plate or weld', 'Ps = τ × min(t, 2 × a) × l / 1000', shear, thinnestMm * l),
    limit('By bending of the plate', 'Pp = σ × t × l² / (6 × e) / 1000', plate, (t * l ** 2) / (6 * e)),
    limit('By bending of the weld', 'Pw = σw × 2 × a × l² / (6 × e) / 1000', weld, (2 * a * l ** 2) / (6 * e)),
    limit('By crushing of its edge', 'Pc = σ × t × 2 × e / 1000', plate, 2 * t * e),
    byBuckling(stopperBuckling(stopper), standard),
  ];
  if (equivalent) {
    const equation = 'Pv = σv × min(t, 2 × a) × l / √((6 × e / l)² + 3) / 1000';
    limits.push(limit('By both together', equation, equivalent, (thinnestMm * l) / Math.sqrt(((6 * e) / l) ** 2 + 3)));
  }
  return leastOf(name, standard, limits, STOPPER);
}
