import type { Tabs } from '../workspace/tab.ts';
import { ComparePanel } from './ComparePanel.tsx';
import { QueriesPanel } from './QueriesPanel.tsx';
import { ReviewPanel } from './ReviewPanel.tsx';
import { WhatIfPanel } from './WhatIfPanel.tsx';

export const REVIEW_TABS = {
  Review: { Panel: ReviewPanel, sections: [] },
  'What-if': { Panel: WhatIfPanel, sections: [] },
  Queries: { Panel: QueriesPanel, sections: ['review'] },
  Compare: { Panel: ComparePanel, sections: [], isWide: true },
} satisfies Tabs;
