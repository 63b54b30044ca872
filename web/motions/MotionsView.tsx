import type { ReactNode } from 'react';

export const MotionsView = (): ReactNode => null;
