import { useState, type ReactNode } from 'react';
import { Fields } from '../forms/Fields.tsx';
import { MotionsView } from '../motions/MotionsView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { Views } from '../widgets/Views.tsx';
import { ForecastFetch } from './ForecastFetch.tsx';
import { HistoryFetch } from './HistoryFetch.tsx';
import { HistoryImport } from './HistoryImport.tsx';
import { LimitFields } from './LimitFields.tsx';
import { Replay } from './Replay.tsx';
import { SeasonView } from './SeasonView.tsx';
import { ServiceSettings } from './ServiceSettings.tsx';
import { WindowView } from './WindowView.tsx';

type View = 'Which month' | 'Better data' | 'Which day' | 'What odds' | 'Motions';

export function WeatherPanel(): ReactNode {
  const [shown, show] = useState<View>('Which month');
  const content = {
    'Which month': <SeasonView isShown={shown === 'Which month'} />,
    'Better data': (
      <>
        <Section title="Import past weather">
          <HistoryImport />
        </Section>
        <Section title="Fetch past weather">
          <HistoryFetch />
        </Section>
        <Fold title="Paste a scatter diagram">
          <Fields paths={['weather.ownScatter', 'weather.ownScatterSource']} />
        </Fold>
      </>
    ),
    'Which day': (
      <>
        <Section title="Forecast">
          <ForecastFetch />
        </Section>
        {shown === 'Which day' && <WindowView />}
        <LimitFields />
      </>
    ),
    'What odds': <Replay />,
    Motions: <MotionsView isShown={shown === 'Motions'} />,
  };
  return (
    <>
      <Views label="Weather questions" views={content} shown={shown} onShow={show} />
      {(shown === 'Better data' || shown === 'Which day') && <ServiceSettings />}
    </>
  );
}
