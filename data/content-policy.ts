/**
 * Only the app's own scripts and styles run. Connections are left open, since users may name their own weather server;
 * pictures from elsewhere are the two online chart layers.
 */
export const CONTENT_POLICY = [
  "default-src 'self'",
  "connect-src 'self' https: http:",
  "img-src 'self' data: blob: https://tile.openstreetmap.org https://tiles.openseamap.org",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
