import type { ReactNode } from 'react';
import { known } from '../../planning-core/checks/missing.ts';
import { membersOf } from '../../planning-core/plan/formation-members.ts';
import { leastPullText, windageTable } from '../../planning-core/tables/pull-tables.ts';
import { CheckList } from '../checks/CheckList.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { StabilityFields } from './StabilityFields.tsx';
import { HullFields, MoreTowFields, WindageList } from './TowFields.tsx';

export function TowPanel(): ReactNode {
  const { plan, assessment, goTo } = useWorkspace();
  const { least, body } = assessment.pull;
  const [first, ...further] = membersOf(plan).tows;
  const windage = known(body)?.windage;
  return (
    <>
      <Section title="The tow">
        <HullFields member={first} />
      </Section>
      <Section title="Windage from ahead">
        <p className="note">Enter the hull above water and each structure. Deck cargo is added from its own tab.</p>
        <WindageList member={first} />
        {windage && <TableView table={windageTable(windage)} />}
      </Section>
      {least && (
        <p className="notice">
          {further.length > 0 ? `The ${further.length + 1} tows need` : 'This tow needs'} a bollard pull of{' '}
          <b>{leastPullText(least)}</b>.{' '}
          <button className="link" onClick={() => goTo('tug.bollardPullKN')}>
            See the tug
          </button>
        </p>
      )}
      <CheckList
        checks={assessment.checksByTopic.inputs.filter(
          ({ id, status }) => status === 'fail' || (id === 'plan.tow.allowances' && status === 'missing'),
        )}
      />
      <MoreTowFields member={first} />
      <StabilityFields />
    </>
  );
}
