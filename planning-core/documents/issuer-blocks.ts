import type { Plan } from '../plan/plan-schema.ts';
import { TOW_KINDS } from '../rules/isc/least-speed.ts';
import { isWritten } from '../survey/written.ts';
import { words } from '../tables/table.ts';
import { formatBrief } from '../text/format.ts';
import { PAGE, TEXT_WIDTH, type PdfPages } from './pdf-pages.ts';
import { INKS, NAVY } from './pdf-palette.ts';
import { paintPicture } from './pdf-pictures.ts';
import { NOT_STATED } from './verdict-blocks.ts';

/** What the certificate and the survey report share. */

const LOGO_BOX = { widthMm: 42, heightMm: 18 };

export function letterhead(pages: PdfPages, { certificate: { organisation, address, logo } }: Plan): void {
  const top = pages.y;
  const indent = logo ? paintPicture(pages, logo, PAGE.side, top, LOGO_BOX).widthMm + 5 : 0;
  if (isWritten(organisation)) pages.text(organisation, { sizePt: 12, bold: true, colour: NAVY, indent, after: 0.5 });
  if (isWritten(address)) pages.text(address, { sizePt: 8, colour: INKS.muted, indent });
  if (logo) pages.y = Math.max(pages.y, top + LOGO_BOX.heightMm);
  if (pages.y > top) pages.y += 3;
}

export const metres = (...sizesM: (number | undefined)[]): string =>
  sizesM.includes(undefined) ? NOT_STATED : `${sizesM.map((sizeM) => formatBrief(sizeM ?? 0)).join(' × ')} m`;

export function vessels(pages: PdfPages, { tow, tug }: Plan): void {
  const both = (label: string, key: 'name' | 'callSign' | 'registry' | 'owner'): string[] => [
    label,
    tow[key] ?? NOT_STATED,
    tug[key] ?? NOT_STATED,
  ];
  pages.table({
    title: '',
    columns: [words(''), words(tow.kind ? `Tow: ${TOW_KINDS[tow.kind].label.toLowerCase()}` : 'Tow'), words('Tug')],
    rows: [
      both('Name', 'name'),
      both('Call sign or number', 'callSign'),
      both('Port of registry', 'registry'),
      both('Owner', 'owner'),
      ['Length × breadth', metres(tow.lengthM, tow.breadthM), metres(tug.lengthM, tug.breadthM)],
      ['Draught', metres(tow.draughtM), metres(tug.draughtM)],
    ],
  });
}

export function signatureBlock(
  pages: PdfPages,
  { survey, certificate }: Plan,
  heading: string,
  statement: string,
): void {
  const signer = [survey.surveyor, certificate.organisation].filter(isWritten).join(', for ');
  pages.heading(heading, 36);
  pages.text(signer ? `${statement} To be signed by ${signer}.` : statement);
  pages.keep(20);
  const columnMm = TEXT_WIDTH / 3;
  const lineY = pages.y + 14;
  for (const [index, caption] of ['Surveyor and organisation', 'Place and date', 'Signature'].entries()) {
    const left = PAGE.side + index * columnMm;
    pages.pdf
      .setDrawColor(INKS.muted)
      .setLineWidth(0.2)
      .line(left, lineY, left + columnMm - 6, lineY);
    pages.typeface.use(7.5, false, INKS.muted);
    pages.pdf.text(caption, left, lineY + 3.5);
  }
  pages.y = lineY + 8;
}
