import { deflateSync } from 'node:zlib';
import { loadAtlas } from '../data/index.ts';
import { loadFonts, programVersion } from '../data/node-files.ts';
import { assess } from '../planning-core/assessment/assess.ts';
import { VERDICT_LABELS } from '../planning-core/assessment/verdict.ts';
import { approvalWarnings, warningText } from '../planning-core/certificate/approval-warning.ts';
import type { DocumentKind } from '../planning-core/documents/document-kinds.ts';
import type { Deflate } from '../planning-core/documents/pdf-bytes.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import { readInput, writeOutput } from './files.ts';
import { complain, print } from './output.ts';

/** Level 3 takes a third of the usual time, and gives a file an eighth larger. */
const deflate: Deflate = (stream) => deflateSync(Buffer.from(stream, 'latin1'), { level: 3 }).toString('latin1');

export async function reportCommand(path: string, options: { document: DocumentKind; output: string }): Promise<void> {
  const plan = await readInput(path, readPlan);
  // Loaded here, so that the other commands start without the PDF library.
  const [{ renderDocument }, atlas, fonts] = await Promise.all([
    import('../planning-core/documents/render.ts'),
    loadAtlas(),
    loadFonts(plan),
  ]);
  const assessment = assess(plan, atlas);
  const imprint = { nowMs: Date.now(), programVersion: programVersion(), deflate };
  const { bytes, notices } = renderDocument(options.document, assessment, atlas, fonts, imprint);
  await writeOutput(options.output, bytes, path);
  for (const notice of notices) complain(notice);
  print(`Wrote ${options.output}. Verdict: ${VERDICT_LABELS[assessment.verdict].toUpperCase()}`);
  for (const warning of approvalWarnings(assessment, atlas)) print(warningText(warning));
}
