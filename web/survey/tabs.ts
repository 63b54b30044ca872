import type { Tabs } from '../workspace/tab.ts';
import { CertificatePanel } from './CertificatePanel.tsx';
import { RegisterPanel } from './RegisterPanel.tsx';
import { SurveyPanel } from './SurveyPanel.tsx';

export const SURVEY_TABS = {
  Survey: { Panel: SurveyPanel, sections: ['survey'], isWide: true },
  Register: { Panel: RegisterPanel, sections: ['survey.documents', 'survey.tugPapers'], isWide: true },
  Certificate: { Panel: CertificatePanel, sections: ['certificate'], isWide: true },
} satisfies Tabs;
