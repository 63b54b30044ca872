import type { ReactNode } from 'react';

export const EscortView = (): ReactNode => null;
