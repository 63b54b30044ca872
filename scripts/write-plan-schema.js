// Writes the JSON Schema of a plan file from the schemas in planning-core/plan/.
import { writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const PATH = 'docs/plan.schema.json';

const { module } = await runnerImport('./planning-core/plan/json-schema.ts');
writeFileSync(PATH, `${JSON.stringify(module.planJsonSchema(), null, 2)}\n`);
console.log(`Wrote ${PATH}`);
