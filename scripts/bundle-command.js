import { chmodSync } from 'node:fs';
import { build } from 'vite';

/** As hundreds of modules, the command would take longer to load than to assess a plan. */
export async function bundleCommand() {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: 'cli/towplan.ts',
      outDir: 'dist/cli',
      target: 'node20',
      license: { fileName: 'LICENSES.md' },
      // jsPDF asks for these only to print HTML and SVG.
      rolldownOptions: { external: ['html2canvas', 'dompurify', 'canvg'] },
    },
  });
  chmodSync('dist/cli/towplan.js', 0o755);
}
