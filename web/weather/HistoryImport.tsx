import { useRef, useState, type ReactNode } from 'react';
import { readWeatherFiles, type ChosenFile, type WeatherFile } from '../../planning-core/formats/weather-file.ts';
import { OpenQuestion, type WeatherFileOptions } from '../../planning-core/formats/weather/reading-options.ts';
import { checkSize, LIMITS } from '../../planning-core/limits.ts';
import { sumOf } from '../../planning-core/numeric.ts';
import { messageOf } from '../state/use-loaded.ts';
import '../styles/weather-import.css';
import { Alert } from '../widgets/Alert.tsx';
import { HeldStatistics } from './HeldStatistics.tsx';
import { ImportQuestion } from './ImportCard.tsx';
import { KeptHistories } from './KeptHistories.tsx';
import { RecordPreview } from './RecordPreview.tsx';
import { ScatterPreview } from './ScatterPreview.tsx';

type Stage =
  | { is: 'idle'; message?: string }
  | { is: 'reading' }
  | { is: 'refused'; message: string }
  | { is: 'asking'; question: OpenQuestion; files: ChosenFile[]; options: WeatherFileOptions }
  | { is: 'read'; file: WeatherFile; name: string };

async function contentsOf(files: File[]): Promise<ChosenFile[]> {
  checkSize(
    sumOf(files, ({ size }) => size),
    LIMITS.fileMB,
  );
  return Promise.all(
    files.map(async (file) => ({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) })),
  );
}

/** Reading holds the page, so the notice of it is drawn first. */
const painted = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 30));

export function HistoryImport(): ReactNode {
  const [stage, setStage] = useState<Stage>({ is: 'idle' });
  const input = useRef<HTMLInputElement>(null);
  const latest = useRef(0);

  async function read(chosen: Promise<ChosenFile[]> | ChosenFile[], options: WeatherFileOptions): Promise<void> {
    const turn = ++latest.current;
    setStage({ is: 'reading' });
    let files: ChosenFile[] = [];
    let next: Stage;
    try {
      [files] = await Promise.all([chosen, painted()]);
      next = { is: 'read', file: await readWeatherFiles(files, options), name: files[0]?.name ?? '' };
    } catch (error) {
      next =
        error instanceof OpenQuestion
          ? { is: 'asking', question: error, files, options }
          : { is: 'refused', message: messageOf(error) };
    }
    if (turn === latest.current) setStage(next);
  }

  function choose(from: HTMLInputElement): void {
    const files = [...(from.files ?? [])];
    if (files.length > 0) void read(contentsOf(files), {}).then(() => (from.value = ''));
  }

  function close(message?: string): void {
    setStage({ is: 'idle', message });
    input.current?.focus();
  }

  return (
    <div className="weather-import">
      <div className="row chooser">
        <label className="button">
          Choose weather files
          <input
            ref={input}
            type="file"
            multiple
            className="unseen"
            onChange={(event) => choose(event.currentTarget)}
          />
        </label>
        <small>
          A time series or scatter diagram as CSV or .xlsx, NDBC text, Open-Meteo CSV or a saved history. Choose several
          years, or waves and wind, together.
        </small>
      </div>
      <div aria-live="polite">
        {stage.is === 'reading' && <p className="notice">Reading…</p>}
        {stage.is === 'idle' && stage.message && <p className="notice">{stage.message}</p>}
      </div>
      {stage.is === 'refused' && (
        <Alert>
          Not imported: {stage.message}
          <small>The plan is unchanged.</small>
        </Alert>
      )}
      {stage.is === 'asking' && (
        <ImportQuestion
          question={stage.question}
          onAnswer={(answer) => void read(stage.files, { ...stage.options, ...answer })}
          onClose={close}
        />
      )}
      {stage.is === 'read' &&
        (stage.file.kind === 'record' ? (
          <RecordPreview record={stage.file.record} isSaved={stage.file.isSaved === true} onClose={close} />
        ) : (
          <ScatterPreview file={stage.file} name={stage.name} onClose={close} />
        ))}
      <HeldStatistics onRemoved={() => close('The statistics are removed from the plan. Undo brings them back.')} />
      <KeptHistories />
    </div>
  );
}
