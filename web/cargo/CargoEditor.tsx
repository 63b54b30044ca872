import type { ReactNode } from 'react';
import type { SecuredItem } from '../../planning-core/assessment/cargo.ts';
import { awaitedInputs } from '../../planning-core/assessment/verdict.ts';
import { keysInUse } from '../../planning-core/cargo/restraints.ts';
import { cargoSection } from '../../planning-core/drawings/cargo-section.ts';
import type { LashingSet } from '../../planning-core/plan/cargo-schema.ts';
import { fieldAt, keysOf } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import {
  bearingsTable,
  bkiCasesTable,
  fasteningsTable,
  methodsTable,
} from '../../planning-core/tables/cargo-tables.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { StowageView } from './StowageView.tsx';

function FasteningFields({ itemId, set }: { itemId: string; set: LashingSet }): ReactNode {
  const path = `cargo.${itemId}.lashings.${set.id}` as const;
  const shown: (keyof LashingSet)[] = ['name', ...keysInUse(set)];
  const all = keysOf(fieldAt(planSchema, path).schema) as (keyof LashingSet)[];
  const keys = [...new Set([...shown, ...all])].filter((key) => key !== 'id');
  return <Fields paths={keys.map((key) => [`${path}.${key}`, shown.includes(key)] as const)} />;
}

function Needs({ paths, children }: { paths: string[]; children: ReactNode }): ReactNode {
  if (paths.length === 0) return null;
  return (
    <p className="notice">
      {children} <InputLinks paths={paths} />
    </p>
  );
}

export function CargoEditor({ secured }: { secured: SecuredItem }): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { item } = secured;
  const path = `cargo.${item.id}` as const;
  const checks = applicable(assessment.checksByTopic.cargo).filter(({ field }) => field.startsWith(`${path}.`));
  const worked = checks.filter(({ missingInputs }) => missingInputs.length === 0);
  return (
    <>
      <Fields
        paths={[
          `${path}.name`,
          `${path}.massT`,
          `${path}.lengthM`,
          `${path}.breadthM`,
          `${path}.heightM`,
          `${path}.cogAboveDeckM`,
          `${path}.xM`,
          `${path}.yM`,
          `${path}.supportBreadthM`,
          `${path}.contact`,
        ]}
      />
      <Fold title="Supports, shape and balance">
        <Fields
          paths={[
            `${path}.supportLengthM`,
            `${path}.bearingLoadKN`,
            `${path}.cogForwardM`,
            `${path}.cogOffsetM`,
            `${path}.frontAreaM2`,
            `${path}.sideAreaM2`,
            `${path}.shape`,
          ]}
        />
      </Fold>
      <StowageView drawing={cargoSection(secured, plan.tow, forceUnit)} />
      <ItemList path={`${path}.lashings`} items={item.lashings} noun="Lashing set" idPrefix="l" blank={{}}>
        {(set) => <FasteningFields itemId={item.id} set={set} />}
      </ItemList>
      <TableView table={methodsTable(secured, forceUnit)} />
      <Fold title="Allowed loads and bearing forces">
        <TableView table={fasteningsTable(secured, forceUnit)} />
        <TableView table={bkiCasesTable(secured, forceUnit)} />
        <TableView table={bearingsTable(secured, forceUnit)} />
      </Fold>
      <Needs paths={awaitedInputs(checks)}>The checks need</Needs>
      <CheckList checks={worked.filter(({ role }) => role !== 'comparison')} />
      {checks.some(({ role }) => role === 'comparison') && (
        <Fold title={`Compared with ${plan.basis === 'ISC' ? 'BKI' : 'ISC'}`}>
          <Needs
            paths={[
              ...new Set(checks.flatMap(({ role, missingInputs }) => (role === 'comparison' ? missingInputs : []))),
            ]}
          >
            The comparison needs
          </Needs>
          <CheckList checks={worked.filter(({ role }) => role === 'comparison')} />
        </Fold>
      )}
    </>
  );
}
