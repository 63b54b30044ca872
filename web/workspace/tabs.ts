import { CargoPanel } from '../cargo/CargoPanel.tsx';
import { ChecksPanel } from '../checks/ChecksPanel.tsx';
import { DocumentsPanel } from '../documents/DocumentsPanel.tsx';
import { GearPanel } from '../gear/GearPanel.tsx';
import { PassagePanel } from '../passage/PassagePanel.tsx';
import { RoutePanel } from '../route/RoutePanel.tsx';
import { TowPanel } from '../tow/TowPanel.tsx';
import { TugPanel } from '../tug/TugPanel.tsx';
import { REVIEW_TABS } from '../review/tabs.ts';
import { SURVEY_TABS } from '../survey/tabs.ts';
import { VOYAGE_TABS } from '../voyage/tabs.ts';
import { WeatherPanel } from '../weather/WeatherPanel.tsx';
import type { Tab, Tabs } from './tab.ts';

/** In the order of the job, each with the sections of the plan that it holds. Documents holds the rest. */
const PLAN_TABS = {
  Route: { Panel: RoutePanel, sections: ['route'] },
  Tow: { Panel: TowPanel, sections: ['tow', 'stability', 'outfit'] },
  Tug: { Panel: TugPanel, sections: ['tug', 'formation'] },
  Gear: { Panel: GearPanel, sections: ['gear'] },
  Cargo: { Panel: CargoPanel, sections: ['cargo', 'lashing'] },
  Weather: { Panel: WeatherPanel, sections: ['weather', 'motions'] },
  Passage: { Panel: PassagePanel, sections: ['passage', 'fuel'] },
  Checks: { Panel: ChecksPanel, sections: ['basis', 'alsoBinding'] },
  Documents: { Panel: DocumentsPanel, sections: [] },
} satisfies Tabs;

/** Each kind of user has a desk, with tabs of its own. */
const DESKS = { Plan: PLAN_TABS, Review: REVIEW_TABS, Survey: SURVEY_TABS, 'Under way': VOYAGE_TABS };

export type DeskName = keyof typeof DESKS;
export type TabName = { [Desk in DeskName]: keyof (typeof DESKS)[Desk] }[DeskName];

export const DESK_NAMES = Object.keys(DESKS) as DeskName[];
export const TABS: Record<TabName, Tab> = { ...PLAN_TABS, ...REVIEW_TABS, ...SURVEY_TABS, ...VOYAGE_TABS };

export const TAB_NAMES = Object.keys(TABS) as TabName[];

export const tabsAt = (desk: DeskName): TabName[] => Object.keys(DESKS[desk]) as TabName[];
export const firstTabAt = (desk: DeskName): TabName => tabsAt(desk)[0] ?? 'Route';
export const deskOf = (tab: TabName): DeskName => DESK_NAMES.find((desk) => tab in DESKS[desk]) ?? 'Plan';

/** The tab that names the longest start of the path. */
export function tabHolding(path: string): TabName {
  const holder = TAB_NAMES.find((name) => TABS[name].sections.includes(path));
  return holder ?? (path.includes('.') ? tabHolding(path.slice(0, path.lastIndexOf('.'))) : 'Documents');
}
