import type { ReactNode } from 'react';

export const EquipmentView = (): ReactNode => null;
