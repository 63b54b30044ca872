import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sum } from 'd3-array';
import { pathOf, shown } from './measure.js';

const TARGET_KB = 300;

const built = (name) => readFileSync(pathOf(`../../dist/web/${name}`));

/** The page names its script and, as preloads, every module that the script imports before it can run. */
export function measure() {
  const scripts = [...String(built('index.html')).matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, name]) => name);
  const kB = sum(scripts, (name) => gzipSync(built(name)).length) / 1000;
  return {
    rows: [
      {
        work: 'Script loaded before the first screen',
        measured: `${shown(kB)} kB gzipped`,
        target: `${TARGET_KB} kB`,
        holds: scripts.length > 0 && kB <= TARGET_KB,
      },
    ],
  };
}
