/** Spaces alone say nothing. */
export const isWritten = (text: string | undefined): text is string => text !== undefined && text.trim() !== '';
