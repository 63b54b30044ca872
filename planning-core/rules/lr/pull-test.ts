import { atLeast, type Finding } from '../../checks/finding.ts';
import { figure, given, step } from '../../checks/working.ts';

/** Ch 1, 1.4.3. Whether to appraise the design again is left to LR, so this is advice. */
export const lrDesignPullFinding = (designKN: number, testedKN: number): Finding =>
  atLeast({
    id: 'lr.pull-test.design-pull',
    title: 'The test is less than 1 % over the design pull',
    clause: 'LR Ch 1, 1.4.3',
    field: 'tug.bollardPullKN',
    weight: 'advice',
    unit: 'kN',
    strictly: true,
    required: figure(given('Tested pull', 'BPt', testedKN, 'kN')),
    provided: figure(step('The plan’s pull and 1 %', 'BPmax = 1.01 × BP', { BP: designKN }, 1.01 * designKN, 'kN')),
    remedy: () => 'LR may appraise the design again on the tested pull.',
  });
