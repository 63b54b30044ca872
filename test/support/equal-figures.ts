import { expect } from 'vitest';

// By name, since some tests load the modules twice.
const isFigure = (value) => value?.constructor?.name === 'Figure';

/** Figures are equal by their values and their working, whether or not that is written out yet. */
expect.addEqualityTesters([
  function (one, other, testers) {
    return isFigure(one) && isFigure(other) ? this.equals(one.toJSON(), other.toJSON(), testers) : undefined;
  },
]);
