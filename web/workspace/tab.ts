import type { ComponentType } from 'react';

export interface Tab {
  Panel: ComponentType;
  /** The paths of the parts of the plan that it holds. */
  sections: string[];
  /** It takes the chart's room too. */
  isWide?: boolean;
}

export type Tabs = Record<string, Tab>;
