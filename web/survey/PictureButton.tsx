import type { ReactNode } from 'react';
import { messageOf } from '../state/use-loaded.ts';
import { scaledJpeg, type PictureLimits } from './scale-picture.ts';

interface Props {
  children: string;
  limits: PictureLimits;
  /** How many more pictures there is room for. */
  room: number;
  fromCamera?: boolean;
  onPicture: (jpeg: string) => void;
  onProblems: (messages: string[]) => void;
}

export function PictureButton({ children, limits, room, fromCamera, onPicture, onProblems }: Props): ReactNode {
  async function read(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = '';
    const problems: string[] = [];
    let left = room;
    for (const file of files) {
      try {
        if (left <= 0) throw new Error('the plan holds as many pictures as it can. Remove one first');
        onPicture(await scaledJpeg(file, limits));
        left--;
      } catch (error) {
        problems.push(`${file.name}: ${messageOf(error)}.`);
      }
    }
    onProblems(problems);
  }
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="unseen"
        accept="image/*"
        capture={fromCamera ? 'environment' : undefined}
        multiple={room > 1 && !fromCamera}
        onChange={(event) => void read(event.currentTarget)}
      />
    </label>
  );
}
