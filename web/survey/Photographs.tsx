import { useState, type ReactNode } from 'react';
import { nextId, withValueAt } from '../../planning-core/plan/paths.ts';
import type { SurveyLine } from '../../planning-core/survey/checklist.ts';
import { PHOTOGRAPH_LIMITS } from '../../planning-core/survey/picture-limits.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { PictureButton } from './PictureButton.tsx';

export function Photographs({ line }: { line: SurveyLine }): ReactNode {
  const { plan, edit } = useWorkspace();
  const [problems, setProblems] = useState<string[]>([]);
  const { longestSidePx, mostKB, mostKept } = PHOTOGRAPH_LIMITS;
  const kept = plan.survey.photographs.length;
  const add = (jpeg: string): void =>
    edit((old) => {
      const { photographs } = old.survey;
      const added = { id: nextId('f', photographs), item: line.id, jpeg };
      return withValueAt(old, 'survey.photographs', [...photographs, added]);
    });
  const adding = { limits: PHOTOGRAPH_LIMITS, room: mostKept - kept, onPicture: add, onProblems: setProblems };
  return (
    <>
      <div className="photographs">
        {line.photographs.map(({ id, jpeg, caption }, index) => (
          <div key={id} className="single">
            <img src={jpeg} alt={caption ?? `Photograph ${index + 1} of this item`} />
            <Fields paths={[`survey.photographs.${id}.caption`]} />
            <button onClick={() => edit((old) => withValueAt(old, `survey.photographs.${id}`, undefined))}>
              Remove photograph {index + 1}
            </button>
          </div>
        ))}
      </div>
      <div className="row">
        <PictureButton {...adding} fromCamera>
          Take a photograph
        </PictureButton>
        <PictureButton {...adding}>Choose pictures</PictureButton>
        <small>
          {kept} kept in the plan. Up to {mostKept} can be added, each scaled to {longestSidePx} px and {mostKB} kB at
          most
        </small>
      </div>
      <Alert>{problems.join(' ')}</Alert>
    </>
  );
}
