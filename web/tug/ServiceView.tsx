import type { ReactNode } from 'react';

export const ServiceView = (): ReactNode => null;
