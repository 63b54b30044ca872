import { useState, type ReactNode } from 'react';
import { pullLogTables, type LogTable } from '../../planning-core/formats/pull-log-table.ts';
import { readPullLog, type LogQuestion } from '../../planning-core/formats/pull-log.ts';
import { withPullLog } from '../../planning-core/plan/pull-log-edit.ts';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';

interface OpenFile {
  name: string;
  tables: LogTable[];
  answers: Record<string, string>;
}

interface Progress {
  asking?: OpenFile & LogQuestion;
  notice?: string;
  problem?: string;
}

export function PullLogImport(): ReactNode {
  const { plan, edit } = useWorkspace();
  const { log } = plan.tug.pullTest;
  const [{ asking, notice, problem }, setProgress] = useState<Progress>({});

  async function read(name: string, tables: Promise<LogTable[]> | LogTable[], answers = {}): Promise<void> {
    try {
      const file = { name, tables: await tables, answers };
      const outcome = readPullLog(file.tables, answers);
      if ('question' in outcome) {
        setProgress({ asking: { ...file, ...outcome } });
        return;
      }
      edit((current) => withPullLog(current, { ...outcome, source: name }));
      setProgress({ notice: `${outcome.summary} Narrow the run below if any of it was not at the continuous rating.` });
    } catch (error) {
      setProgress({ problem: `${name}: ${messageOf(error)}` });
    }
  }

  function remove(): void {
    edit((current) => withPullLog(current, undefined));
    setProgress({});
  }

  return (
    <div data-path="tug.pullTest.log">
      <div className="row">
        <FileButton
          onFile={(content, name) => void read(name, pullLogTables(content))}
          onProblem={(message) => setProgress({ problem: message })}
        >
          Import a load-cell log
        </FileButton>
        {log && <button onClick={remove}>Remove the log</button>}
        <span className="note">{log ? log.source : 'CSV, text or .xlsx, with a time and a load on each row'}</span>
      </div>
      <div aria-live="polite">
        {asking && (
          <div className="notice" role="group" aria-label={asking.question} key={asking.question}>
            <b>{asking.question}</b>
            <small>{asking.name} does not say.</small>
            <div className="row">
              {Object.entries(asking.options).map(([answer, wording]) => (
                <button
                  key={answer}
                  onClick={() =>
                    void read(asking.name, asking.tables, { ...asking.answers, [asking.question]: answer })
                  }
                >
                  {wording}
                </button>
              ))}
              <button className="link" onClick={() => setProgress({})}>
                Cancel
              </button>
            </div>
          </div>
        )}
        {notice && log && <p className="notice">{notice}</p>}
      </div>
      <Alert>{problem}</Alert>
    </div>
  );
}
