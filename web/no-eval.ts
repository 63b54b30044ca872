import { config } from 'zod';

// Zod otherwise tries to compile its schemas from text, which the content policy forbids. This must run before any is made.
config({ jitless: true });
