// A towing plan holds tens of thousands of marks. jsPDF checks and formats each at length, so they are written here.
import type { jsPDF } from 'jspdf';

export const POINTS_PER_MM = 72 / 25.4;

/** A4, in millimetres. */
export const PAGE = { width: 210, height: 297, side: 18, top: 24, bottom: 22 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.side;

const writtenTenths = new Array<string | undefined>(Math.ceil(10 * PAGE.height * POINTS_PER_MM));

function inPoints(lengthMm: number): string {
  const tenths = Math.round(10 * lengthMm * POINTS_PER_MM);
  return tenths >= 0 && tenths < writtenTenths.length
    ? (writtenTenths[tenths] ??= String(tenths / 10))
    : String(tenths / 10);
}

/** Millimetres from the top left corner, as PDF counts them: in points from the bottom left, here to a tenth. */
export const placeOf = (xMm: number, yMm: number): string => `${inPoints(xMm)} ${inPoints(PAGE.height - yMm)}`;

export const boxOf = (leftMm: number, topMm: number, widthMm: number, heightMm: number): string =>
  `${placeOf(leftMm, topMm + heightMm)} ${inPoints(widthMm)} ${inPoints(heightMm)} re`;

const writtenColours = new Map<string, string>();

/** `#rrggbb` as three shares. */
function sharesOf(colour: string): string {
  let shares = writtenColours.get(colour);
  if (!shares) {
    shares = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ');
    writtenColours.set(colour, shares);
  }
  return shares;
}

/** To a hundredth of a point, for what is too fine for a tenth. */
export const fineLength = (lengthMm: number): number => Math.round(100 * lengthMm * POINTS_PER_MM) / 100;

export const filling = (colour: string): string => `${sharesOf(colour)} rg`;
export const stroking = (colour: string, widthMm: number): string => `${sharesOf(colour)} RG ${fineLength(widthMm)} w`;

/** Straight into the current page. jsPDF's types leave this out. */
export const writeOperators = (pdf: jsPDF, operators: string): void =>
  (pdf.internal as unknown as { out: (text: string) => void }).out(operators);
