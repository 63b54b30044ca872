import { InputError } from '../../input-error.ts';
import type { PeriodKind } from '../../weather/periods.ts';

export type SpeedUnit = 'm/s' | 'kn' | 'km/h' | 'mph';

/** Answers to what a file leaves unsaid. None overrides what it does say. */
export interface WeatherFileOptions {
  /** The file's name, which stands as the source where the file gives none. */
  name?: string;
  periodKind?: PeriodKind;
  speedUnit?: SpeedUnit;
}

/** The file can be read once the option named by `option` is given. */
export class OpenQuestion extends InputError {
  readonly option: 'periodKind' | 'speedUnit';

  constructor(option: OpenQuestion['option'], message: string) {
    super(message);
    this.option = option;
  }
}
