import type { Tabs } from '../workspace/tab.ts';

export const VOYAGE_TABS = {
  Log: { Panel: () => null, sections: ['log'] },
} satisfies Tabs;
