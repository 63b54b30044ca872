import type { ReactNode } from 'react';

export const FormationView = (): ReactNode => null;
