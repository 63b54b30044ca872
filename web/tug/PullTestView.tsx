import { useMemo, type ReactNode } from 'react';
import type { Check } from '../../planning-core/checks/check.ts';
import { pullLogPlot, pullPeriodPlot } from '../../planning-core/drawings/pull-test-plot.ts';
import { readEntry } from '../../planning-core/plan/field-text.ts';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import type { PullTest } from '../../planning-core/plan/tug-pull-test-schema.ts';
import { CONDUCT_KEYS, siteTable, testedPullTable } from '../../planning-core/tables/pull-test-tables.ts';
import { formatForce } from '../../planning-core/text/format.ts';
import { checksOf } from '../../planning-core/tug/assessed-tug.ts';
import { governingClaim, UNDERSTATED_ID, type PullRecord } from '../../planning-core/tug/pull-test.ts';
import { CheckSection } from '../checks/CheckList.tsx';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { PullLogImport } from './PullLogImport.tsx';

const CLAIM = 'tug.bollardPullKN';

const TestFields = ({ keys }: { keys: (keyof PullTest)[] }): ReactNode => (
  <Fields paths={keys.map((key) => `tug.pullTest.${key}` as const)} />
);

/** Says how the certified pull stands against the test, and offers the tested figure in its place. */
function Claim({ checks }: { checks: Check[] }): ReactNode {
  const { plan, edit } = useWorkspace();
  const { forceUnit } = useSettings();
  const claim = governingClaim(checks);
  if (!claim) return null;
  const { provided: testedKN, status, message } = claim;
  if (testedKN === null) return status === 'fail' && <p className="notice problem">✗ {message}</p>;
  const claimedKN = plan.tug.bollardPullKN;
  const isUnderstated = checks.some((check) => check.id === UNDERSTATED_ID && check.status === 'fail');
  const fault = status === 'fail' ? '✗ The test falls short of' : isUnderstated && '✗ The test shows well over';
  const reading = readEntry(fieldAt(planSchema, CLAIM), String(testedKN), 'kN');
  return (
    <div className={fault ? 'notice problem' : 'notice'}>
      {claimedKN === undefined
        ? 'The tug has no certified pull yet.'
        : `${fault || '✓ The test bears out'} the certified ${formatForce(claimedKN, forceUnit)}.`}
      {(status !== 'pass' || isUnderstated) && claimedKN !== testedKN && !reading.error && (
        <div className="row">
          <button onClick={() => edit((current) => withEntry(current, CLAIM, '', reading))}>
            Take the tested {formatForce(testedKN, forceUnit)} as the bollard pull
          </button>
        </div>
      )}
    </div>
  );
}

function Plots({ record }: { record: PullRecord }): ReactNode {
  const { bollardPullKN } = useWorkspace().plan.tug;
  const { forceUnit } = useSettings();
  return useMemo(
    () => (
      <>
        <DrawingView drawing={pullLogPlot(record, bollardPullKN, forceUnit)} />
        <DrawingView drawing={pullPeriodPlot(record, bollardPullKN, forceUnit)} />
      </>
    ),
    [record, bollardPullKN, forceUnit],
  );
}

export function PullTestView(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { record } = assessment.tug.pullTest;
  const checks = checksOf(assessment, assessment.tug.pullTest);
  const test = plan.tug.pullTest;
  const hasOverload = test.overloadRun === 'yes';
  return (
    <>
      <Section title="Bollard pull test" path="tug.pullTest">
        {checks.length === 0 && (
          <p className="note">
            Optional. Once a test is entered, the plan may claim no more pull than it shows. Until then the protocol
            prints as a blank form.
          </p>
        )}
        <PullLogImport />
        {record && <TableView table={testedPullTable(record, checks, forceUnit)} />}
        <Claim checks={checks} />
        {record && <Plots record={record} />}
        <div className="thirds">
          <Fields
            paths={[
              ['tug.pullTest.fromMin', Boolean(record ?? test.fromMin !== undefined)],
              ['tug.pullTest.toMin', Boolean(record ?? test.toMin !== undefined)],
              ['tug.pullTest.overloadRun', checks.length > 0],
              ['tug.pullTest.overloadFromMin', hasOverload || test.overloadFromMin !== undefined],
              ['tug.pullTest.overloadToMin', hasOverload || test.overloadToMin !== undefined],
            ]}
          />
        </div>
      </Section>
      <Fold title="Date, engines and load cell">
        <TestFields keys={['date', 'place', 'witness', 'loadCell', 'accuracyPercent', 'calibratedUntil']} />
        <TestFields keys={['enginePowerKW', 'engineSpeedRpm', 'remarks']} />
      </Fold>
      <Fold title="Site and weather">
        <TestFields keys={['towlineM', 'waterDepthM', 'clearWaterM', 'draughtM', 'trimM', 'windMps', 'currentMps']} />
        <TestFields keys={['shortLineAccepted', 'shallowSiteAccepted']} />
      </Fold>
      <Fold title="Conduct of the test" path="tug.pullTest.conduct">
        <Fields paths={CONDUCT_KEYS.map((key) => `tug.pullTest.conduct.${key}` as const)} />
      </Fold>
      <TableView table={siteTable(checks)} />
      <PrintButtons kinds={['pull-test']} />
      <CheckSection title="Checks and working" checks={checks} />
    </>
  );
}
