import { InputError, atPlace } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { sumOf } from '../numeric.ts';
import { numberReader } from '../text/number-text.ts';
import { GRAVITY_MPS2 } from '../units.ts';
import type { SeaState } from '../weather/scatter.ts';
import { atCell, isNumeric, isTotal, readClass, readWeight } from './scatter-cells.ts';
import {
  LAYOUTS,
  checkLabel,
  checkMeasures,
  listColumns,
  partTitles,
  refuseMeasure,
  statedPeriod,
  type StatedPeriod,
} from './scatter-headings.ts';
import { filledWidth, tableOf, type TextRow, type TextTable } from './text-table.ts';

/** Height over length at which a wave breaks. */
const BREAKING_STEEPNESS = 1 / 7;
/** Class midpoints put some real seas past breaking, but never this share of them. */
const MOST_SHARE_TOO_STEEP = 0.25;

function checkSteepness(states: readonly SeaState[]): void {
  const tooSteep = states.filter(
    ({ heightM, periodS }) => (2 * Math.PI * heightM) / (GRAVITY_MPS2 * periodS ** 2) > BREAKING_STEEPNESS,
  );
  const weightOf = ({ weight }: SeaState): number => weight;
  const [first] = tooSteep;
  if (first && sumOf(tooSteep, weightOf) > MOST_SHARE_TOO_STEEP * sumOf(states, weightOf)) {
    throw new InputError(
      `seas such as ${first.heightM} m at ${first.periodS} s are too steep to exist, so the table looks transposed: ${LAYOUTS}`,
    );
  }
}

/** Counts may well have a thousands mark, so only other weights can show what "1,250" means. */
const weightReader = (
  rows: readonly TextRow[],
  firstColumn: number,
  lastColumn?: number,
): ((cell: string) => number) => {
  const readNumber = numberReader(
    rows.flatMap(({ cells }) => cells),
    rows.flatMap(({ cells }) => cells.slice(firstColumn, lastColumn)),
  );
  return (cell) => readWeight(cell, readNumber);
};

/** Only a paste may lose the blank cells that end a row. Elsewhere, a short row may have lost any of its cells. */
function checkWidth(row: TextRow, width: number, separator: TextTable['separator']): void {
  if (filledWidth(row.cells) > width || (separator !== '\t' && row.cells.length < width)) {
    throw new InputError(`row ${row.number} has ${row.cells.length} cells where ${width} are expected`);
  }
}

function readOnce(seen: Set<string>, key: string): void {
  if (seen.has(key)) throw new InputError(`${key} is given twice`);
  seen.add(key);
}

function readList(
  { rows, separator }: TextTable,
  [height, period, weight]: [number, number, number] = [0, 1, 2],
  width = 3,
): SeaState[] {
  const weightOf = weightReader(rows, weight, weight + 1);
  return rows.map((row) => {
    checkWidth(row, width, separator);
    return {
      heightM: atCell(row, height, (cell) => readClass(cell, 'height')),
      periodS: atCell(row, period, (cell) => readClass(cell, 'period')),
      weight: atCell(row, weight, weightOf),
    };
  });
}

function readGrid(header: TextRow, { rows, separator }: TextTable): SeaState[] {
  const seen = new Set<string>();
  const weightOf = weightReader(rows, 1);
  const readHeading = (row: TextRow, column: number, quantity: 'height' | 'period'): number =>
    atCell(row, column, (cell) => {
      const value = readClass(cell, quantity);
      readOnce(seen, `the ${quantity} ${value}`);
      return value;
    });
  const width = filledWidth(header.cells);
  const columns = header.cells
    .slice(0, width)
    .flatMap((cell, column) =>
      column === 0 || isTotal(cell) ? [] : [{ column, periodS: readHeading(header, column, 'period') }],
    );
  return rows.flatMap((row) => {
    checkWidth(row, width, separator);
    const heightM = readHeading(row, 0, 'height');
    return columns.map(({ column, periodS }) => ({ heightM, periodS, weight: atCell(row, column, weightOf) }));
  });
}

/** The first row with exactly one corner cell before its periods. */
function gridHeader(first: TextRow, { rows, separator }: TextTable): TextRow {
  const labelCount = first.cells.findIndex(isNumeric);
  if (labelCount > 0 && separator !== ' ') return first;
  // Two bare numbers above three columns could as well be a list whose first weight is missing.
  const width = filledWidth(first.cells);
  if (labelCount === 0 && (width <= 2 || !rows.some((row) => row.cells.length === first.cells.length + 1))) {
    throw new InputError(
      `row ${first.number}, column 1: cannot tell whether this is a corner, a height or a period: start the row of periods with a label such as Hs/Tz`,
    );
  }
  return { ...first, cells: [first.cells.slice(0, labelCount).join(' '), ...first.cells.slice(labelCount)] };
}

const labelOf = ({ cells }: TextRow): string =>
  cells
    .filter((cell) => !isNumeric(cell))
    .join(' ')
    .trim();

function readStates({ rows, separator }: TextTable): SeaState[] {
  const [first, ...rest] = rows;
  if (!first) throw new InputError(`there is no table: ${LAYOUTS}`);
  const body = { rows: rest.filter(({ cells }) => !isTotal(cells[0])), separator };
  // Where spaces part the cells, a title of two words would shift the columns.
  const columns = separator === ' ' || first.cells.some(isNumeric) ? undefined : listColumns(first.cells);
  if (columns) {
    atPlace(`row ${first.number}`, () => checkMeasures(labelOf(first)));
    return readList(body, columns, filledWidth(first.cells));
  }
  atPlace(`row ${first.number}`, () => checkLabel(labelOf(first)));
  const isThreeWide = body.rows.every((row) => filledWidth(row.cells) <= 3);
  if (!first.cells.some(isNumeric)) {
    if (isThreeWide && isNumeric(body.rows[0]?.cells[0] ?? '0')) return readList(body);
    throw new InputError(`row ${first.number} has no periods: if it is a title, start it with #; ${LAYOUTS}`);
  }
  if (isThreeWide && first.cells.length >= 3 && filledWidth(first.cells) <= 3 && isNumeric(first.cells[0] ?? '')) {
    return readList({ rows: [first, ...body.rows], separator });
  }
  return readGrid(gridHeader(first, body), body);
}

export interface ScatterAsGiven {
  states: SeaState[];
  /** The kind of period that the headings name, and their word for it. */
  period: StatedPeriod | undefined;
}

/**
 * The sea states that occur in a scatter diagram, with the periods and weights as given. It is either a grid, with Hs
 * down the first column and periods along the first row, or three columns: height, period, weight.
 */
export function readScatter(text: string): ScatterAsGiven {
  const { titles, body } = partTitles(text);
  const table = tableOf(body);
  const states = readStates(table).filter(({ weight }) => weight > 0);
  if (states.length === 0) throw new InputError('no sea state in the table occurs: every weight is blank or zero');
  checkCount(states.length, LIMITS.seaStates, 'sea states');
  checkSteepness(states);
  return { states, period: statedPeriod([...titles, ...table.rows.slice(0, 1).map(labelOf)].join('\n')) };
}

/** A pasted diagram is shown back as it was read, so its periods must be Tz already. */
export function parseScatter(text: string): SeaState[] {
  const { states, period } = readScatter(text);
  return period && period.kind !== 'zero-crossing' ? refuseMeasure(period.word) : states;
}
