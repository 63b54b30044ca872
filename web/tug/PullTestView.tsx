import type { ReactNode } from 'react';

export const PullTestView = (): ReactNode => null;
