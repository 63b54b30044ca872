import type { ReactNode } from 'react';

export const StabilityView = (): ReactNode => null;
