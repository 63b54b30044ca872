import type { Tabs } from '../workspace/tab.ts';

export const SURVEY_TABS = {
  Survey: { Panel: () => null, sections: ['survey'] },
  Certificate: { Panel: () => null, sections: ['certificate'] },
} satisfies Tabs;
