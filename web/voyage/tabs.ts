import type { Tabs } from '../workspace/tab.ts';
import { LogPanel } from './LogPanel.tsx';
import { ProgressPanel } from './ProgressPanel.tsx';
import { ReportsPanel } from './ReportsPanel.tsx';
import { InspectionsPanel } from './InspectionsPanel.tsx';

export const VOYAGE_TABS = {
  Log: { Panel: LogPanel, sections: ['log'] },
  Progress: { Panel: ProgressPanel, sections: [] },
  Inspections: { Panel: InspectionsPanel, sections: ['log.main', 'log.spare', 'log.inspections'] },
  Reports: { Panel: ReportsPanel, sections: ['log.reportTo'] },
} satisfies Tabs;
