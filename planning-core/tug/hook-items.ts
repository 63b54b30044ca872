import type { Comparison } from '../checks/finding.ts';

type Item = (ruleSet: string) => Pick<Comparison, 'id' | 'title' | 'field' | 'unit'>;

const item =
  (key: string, title: string, field: Comparison['field'], unit: string): Item =>
  (ruleSet) => ({ id: `${ruleSet}.hook.${key}`, title: `Towing hook: ${title}`, field, unit });

/** What the societies ask of a hook, under the same id for each. */
export const HOOK_ITEMS = {
  testLoad: item('test-load', 'test load', 'gear.hookTestLoadKN', 'kN'),
  slipForce: item('max-slip-force', 'force to slip, at the hook', 'tug.equipment.hook.releaseForceN', 'N'),
  bridgeForce: item('max-bridge-force', 'force to slip, on the bridge', 'tug.equipment.hook.bridgeForceN', 'N'),
  trial: item('trial', 'trial on board', 'tug.equipment.hook.trialKN', 'kN'),
};
