import type { ReactNode } from 'react';
import { methodsOf } from '../../planning-core/cargo/load-cases.ts';
import { deckPlan } from '../../planning-core/drawings/deck-plan.ts';
import { motionsText, waveLimitStatement } from '../../planning-core/tables/cargo-tables.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { CargoEditor } from './CargoEditor.tsx';
import { CargoPaste } from './CargoPaste.tsx';
import { StowageView } from './StowageView.tsx';
import '../styles/cargo.css';

function WaveLimitNotice(): ReactNode {
  const { cargo } = useWorkspace().assessment;
  const limit = waveLimitStatement(cargo);
  if (!limit) return null;
  return (
    <p className={`notice wave-limit${cargo.limitingWaveHeightM === undefined ? '' : ' doubt'}`}>
      <strong>{limit.headline}</strong> <small>{limit.text}</small>
    </p>
  );
}

export function CargoPanel(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { motions, items } = assessment.cargo;
  const hasCargo = items.length > 0;
  // One that waits for an item's own inputs is left out, since the item asks for them.
  const basisChecks = applicable(assessment.checksByTopic.cargo).filter(
    ({ field, status, required }) => field.startsWith('lashing.') && (status !== 'missing' || required !== null),
  );
  return (
    <>
      <Section title="Deck cargo">
        <StowageView drawing={deckPlan(items, plan.tow, forceUnit)} />
        <WaveLimitNotice />
        <Fields
          paths={[
            ['lashing.method', hasCargo],
            ['lashing.bkiMethod', hasCargo],
            ['lashing.staticInclinationDeg', hasCargo && motions?.periodS === null],
          ]}
        />
        <CheckList checks={basisChecks} />
        <p className="note">
          Each item adds windage, and is checked by ISC App. 1 and BKI 3.D.3. A set holds lashings, welded braces or
          welded stoppers. One that runs to both sides and leads both forward and aft stands at four positions.{' '}
          {hasCargo && motions && methodsOf(plan).defaultMotions && motionsText(motions)}
        </p>
        <Fold title="Wind, wash and motions for BKI">
          <Fields
            paths={[
              'lashing.windMps',
              'lashing.washKPa',
              'lashing.waveSlopeDeg',
              'lashing.pitchPeriodS',
              'lashing.waterplaneAreaM2',
            ]}
          />
        </Fold>
        <CargoPaste />
      </Section>
      <CheckList checks={assessment.checksByTopic.inputs.filter(({ status }) => status === 'fail')} />
      <ItemList path="cargo" items={plan.cargo} noun="Cargo item" idPrefix="c" blank={{ shape: 'flat', lashings: [] }}>
        {(_, index) => items[index] && <CargoEditor secured={items[index]} />}
      </ItemList>
    </>
  );
}
