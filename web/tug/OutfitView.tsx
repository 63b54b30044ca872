import type { ReactNode } from 'react';

export const OutfitView = (): ReactNode => null;
