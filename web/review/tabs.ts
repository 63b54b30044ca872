import type { Tabs } from '../workspace/tab.ts';

export const REVIEW_TABS = {
  Review: { Panel: () => null, sections: ['review'] },
} satisfies Tabs;
