import type { Assessment } from '../assessment/assess.ts';
import type { Check } from '../checks/check.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { fieldAt } from '../plan/fields.ts';
import { planSchema, type Narrative } from '../plan/plan-schema.ts';
import { checksTable } from '../tables/check-tables.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS } from './pdf-palette.ts';

export type Section = (
  pages: PdfPages,
  assessment: Assessment,
  printing: { nowMs: number; chart?: Drawing | undefined },
) => void;

export function narrative(pages: PdfPages, { plan }: Assessment, ...keys: (keyof Narrative)[]): void {
  for (const key of keys) {
    const text = plan.narrative[key]?.trim();
    pages.subheading(fieldAt(planSchema, `narrative.${key}`).label, 10);
    pages.text(text || 'Not yet written.', text ? {} : { colour: INKS.muted });
  }
}

export function results(pages: PdfPages, title: string, checks: Check[]): void {
  pages.table(
    checksTable(
      title,
      checks.filter(({ status }) => status !== 'not-applicable'),
      pages.forceUnit,
    ),
  );
}
