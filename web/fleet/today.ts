/** In UTC, written as a plan's dates are. */
export const today = (): string => new Date().toISOString().slice(0, 10);
