import type { ReactNode } from 'react';
import {
  isSettled,
  surveyLines,
  surveyParts,
  withFinding,
  type SurveyPart,
} from '../../planning-core/survey/checklist.ts';
import { surveyProgress } from '../../planning-core/survey/progress.ts';
import { recommendationsTable } from '../../planning-core/survey/survey-tables.ts';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Mark } from './Mark.tsx';
import { StatusCard } from './StatusCard.tsx';
import { SurveyItem } from './SurveyItem.tsx';

function Part({ part: { title, lines } }: { part: SurveyPart }): ReactNode {
  const settled = lines.filter(isSettled).length;
  const deficient = lines.filter(({ state }) => state === 'deficient').length;
  const heading = (
    <span className="part-title">
      <Mark status={deficient > 0 ? 'fail' : settled === lines.length ? 'pass' : 'missing'} />
      <span>{title}</span>
      <small>
        {deficient > 0 && `${deficient} deficient · `}
        {settled} of {lines.length}
      </small>
    </span>
  );
  return (
    <Fold title={heading}>
      <ul>
        {lines.map((line) => (
          <SurveyItem key={line.id} line={line} />
        ))}
      </ul>
    </Fold>
  );
}

export function SurveyPanel(): ReactNode {
  const { plan, assessment, edit } = useWorkspace();
  const changed = surveyLines(plan).filter(({ state }) => state === 'changed');
  const confirmAll = (): void => edit((old) => changed.reduce((held, { id }) => withFinding(held, id), old));
  const { asked, settled, deficiencies, obstacles } = surveyProgress(assessment);
  const isComplete = obstacles.length === 0;
  return (
    <div className="survey-desk">
      <StatusCard
        label="Progress of the survey"
        status={isComplete ? 'pass' : 'missing'}
        headline={isComplete ? 'Survey complete' : 'Survey not complete'}
        obstacles={obstacles}
      >
        <label className="survey-progress">
          <progress value={settled} max={asked} /> {settled} of {asked} items settled
        </label>
        {changed.length > 1 && <button onClick={confirmAll}>All {changed.length} changed items still hold</button>}
      </StatusCard>
      <Section title="Attendance">
        <Fields paths={['survey.surveyor', 'survey.attending', 'survey.place', 'survey.date']} />
      </Section>
      <Section title="Checklist for this tow">
        {plan.tow.kind === undefined && (
          <p className="note">The plan gives no kind of tow, so the items of every kind are listed.</p>
        )}
        {surveyParts(plan).map((part) => (
          <Part key={part.title} part={part} />
        ))}
      </Section>
      <Section title="Report">
        <TableView
          table={{ ...recommendationsTable(deficiencies), title: 'Recommendations, to be closed before departure' }}
        />
        <Fields paths={['survey.remarks']} />
        <PrintButtons kinds={['survey']} />
      </Section>
    </div>
  );
}
