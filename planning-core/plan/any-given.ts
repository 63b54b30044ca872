/** Whether a section of the plan holds any value. Its empty groups and lists, and a flag that is off, are none. */
export const anyGiven = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.values(value).some(anyGiven)
    : value !== undefined && value !== false;
