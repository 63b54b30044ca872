import type { CatenaryAssessment } from '../assessment/catenary.ts';
import { PEAK_FACTOR, type LegLine } from '../assessment/leg-lines.ts';
import { known } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { LONGEST_LINE_M } from '../towing/line-limits.ts';
import { formatAtLeast, formatBrief, formatNumber, inForceUnit, NO_VALUE } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { depthText } from './sea-room-tables.ts';
import { figures, words, type Table } from './table.ts';

const forceText = (forceKN: number, unit: ForceUnit): string =>
  formatNumber(inForceUnit(forceKN, unit), unit === 't' && forceKN < 10_000 ? 1 : 0);

/** The rigid bridle's estimate rides on its weight, but is not about it. */
const marked = (text: string, { working, assumptions }: Figure): string =>
  assumptions.some(({ kind }) => kind === 'estimate') && working.some(({ unit }) => unit === 'mm')
    ? `${text}, estimated`
    : text;

export function linePartsTable({ line }: CatenaryAssessment, unit: ForceUnit): Table {
  return {
    title: 'The line, from tug to tow',
    columns: [words('Part'), figures('Length, m'), figures('In water, N/m'), figures(`Stiffness EA, ${unit}`)],
    rows: (known(line) ?? []).map(({ name, lengthM, weight, stiffness }) => [
      name,
      formatBrief(lengthM),
      marked(formatNumber(weight.value * 1000, 0), weight),
      stiffness ? marked(formatNumber(inForceUnit(stiffness.value, unit), 0), stiffness) : 'taken as rigid',
    ]),
  };
}

function legCells(on: LegLine, unit: ForceUnit): string[] {
  const { depthM, isCharted, clearM, peakKN } = on;
  const longest =
    clearM > 0 ? `${formatNumber(clearM, 0)}${on.isBeyondGrid || clearM >= LONGEST_LINE_M ? '+' : ''}` : 'none';
  return [
    `${depthText(depthM, isCharted)}${isCharted ? '' : '*'}`,
    forceText(on.lowTension.value, unit),
    `${longest}${on.isShort ? ' ✗' : ''}`,
    formatNumber(on.waveHeightM, 1),
    peakKN === undefined ? NO_VALUE : `${forceText(peakKN, unit)}${on.isStiff ? ' ✗' : ''}`,
  ];
}

export function legLinesTable(catenary: CatenaryAssessment, unit: ForceUnit): Table {
  const { legs, clearanceM, ruleLengthM, strengthKN } = catenary;
  const notes = [
    `The longest line is the main towline that stays ${formatBrief(clearanceM)} m off the bottom at the low tension.`,
    ruleLengthM && `✗ marks less than the rule’s ${formatAtLeast(ruleLengthM, 'm')}.`,
    'The peak is with that length out, or all that is carried.',
    strengthKN &&
      `✗ marks more than ${forceText(strengthKN / PEAK_FACTOR, unit)} ${unit}, the weakest part’s strength over ${PEAK_FACTOR}.`,
    legs.some(({ worked }) => !worked?.isCharted) &&
      'A depth marked * is from the advisory grid, which misses shoals and is not read in a port approach.',
  ];
  return {
    title: 'Towline on each leg',
    columns: [
      figures('No.'),
      words('Leg to'),
      ...['Depth, m', `Low tension, ${unit}`, 'Longest line, m', 'Hs, m', `Peak, ${unit}`].map(figures),
    ],
    rows: legs.map(({ leg, worked }, index) => [
      String(index + 2),
      leg.toName,
      ...(worked ? legCells(worked, unit) : ['not read', NO_VALUE, NO_VALUE, NO_VALUE, NO_VALUE]),
    ]),
    note: notes.filter(Boolean).join(' '),
  };
}
