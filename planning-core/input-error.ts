/** Bad input. The message names the place and the cause, and is fit to show to a user. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Puts `place` in front of a complaint, which stays the kind of error that it was. */
export function placed(error: unknown, place: string): unknown {
  if (error instanceof InputError && place) error.message = `${place}: ${error.message}`;
  return error;
}

/** Runs `read`, and puts `place` in front of any complaint that it makes about its input. */
export function atPlace<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(error, place);
  }
}
