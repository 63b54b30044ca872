import type { Subject } from './subjects.ts';
import type { Applies, Requirement } from './tow-facts.ts';

export interface ChecklistItem extends Requirement {
  /** Answers are stored under it, so it never changes and is never used again. */
  id: string;
  text: string;
  /** Left out where it is that of its part. */
  about?: Subject;
}

export interface ChecklistPart {
  title: string;
  about: Subject;
  items: ChecklistItem[];
}

/** An empty clause stands for a publication that does not ask for it. */
export const item = (id: string, ISC: string, BKI: string, text: string, when?: Applies): ChecklistItem => ({
  id,
  text,
  ISC,
  BKI,
  when,
});

export const about = (subject: Subject, asked: ChecklistItem): ChecklistItem => ({ ...asked, about: subject });
