import type { ReactNode } from 'react';
import { checkSize, LIMITS } from '../../planning-core/limits.ts';
import { messageOf } from '../state/use-loaded.ts';

interface Props {
  children: ReactNode;
  /** May throw: the complaint then goes to `onProblem`, with the file's name. */
  onFile: (content: Uint8Array, fileName: string) => void;
  onProblem: (message: string) => void;
}

/** It filters by no extension, since files are told apart by content and tablets hide kinds that they do not know. */
export function FileButton({ children, onFile, onProblem }: Props): ReactNode {
  async function read(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    try {
      checkSize(file.size, LIMITS.fileMB);
      onFile(new Uint8Array(await file.arrayBuffer()), file.name);
    } catch (error) {
      onProblem(`${file.name}: ${messageOf(error)}`);
    }
    input.value = '';
  }
  return (
    <label className="button">
      {children}
      <input type="file" className="unseen" onChange={(event) => void read(event.currentTarget)} />
    </label>
  );
}
