/** Pictures travel in the plan's file, which has to stay small enough to send from a ship. */
export const PHOTOGRAPH_LIMITS = { longestSidePx: 1280, mostKB: 150, mostKept: 40 } as const;
export const LOGO_LIMITS = { longestSidePx: 600, mostKB: 60 } as const;
