import type { DocumentWriter } from './document-writer.ts';
import type { TugSection } from './tug-blocks.ts';
import { tugServiceSection } from './tug-service-section.ts';
import { tugEquipmentSection } from './tug-equipment-section.ts';
import { tugStabilitySection } from './tug-stability-section.ts';
import { tugEscortSection } from './tug-escort-section.ts';
import { tugPullTestSection } from './tug-pull-test-section.ts';
import { tugOutfitSection } from './tug-outfit-section.ts';

const SECTIONS: [string, TugSection][] = [
  ['Notation and service', tugServiceSection],
  ['Towing equipment', tugEquipmentSection],
  ['Towing stability', tugStabilitySection],
  ['Escort', tugEscortSection],
  ['Bollard pull test', tugPullTestSection],
  ['Anchors and safety outfit', tugOutfitSection],
];

export const writeTugReport: DocumentWriter = (pages, assessed) => {
  for (const [index, [title, write]] of SECTIONS.entries()) {
    pages.heading(`${index + 1}. ${title}`, 30);
    write(pages, assessed);
  }
  return { title: 'Tug Report' };
};
