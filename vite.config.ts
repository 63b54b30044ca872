import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { CONTENT_POLICY } from './data/content-policy.ts';
import manifest from './package.json' with { type: 'json' };

/** In the page itself, so that it holds on any host. The development server needs inline scripts. */
const contentPolicy = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Towplan',
    short_name: 'Towplan',
    description: manifest.description,
    lang: 'en-GB',
    theme_color: '#10304d',
    background_color: '#ffffff',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    ],
  },
  // Everything, with the coast and the fonts: at sea there is no second chance to fetch one.
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['*.webmanifest'],
    maximumFileSizeToCacheInBytes: 20e6,
    clientsClaim: true,
  },
});

export default defineConfig({
  root: 'web',
  base: './',
  plugins: [react(), contentPolicy, offline],
  worker: { format: 'es' },
  define: { PROGRAM_VERSION: JSON.stringify(manifest.version) },
  build: { outDir: '../dist/web', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 },
  test: {
    root: '.',
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/equal-figures.ts'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
