import { reading } from './readings.ts';

export const PULL_TEST_READINGS = {
  decline: reading(
    'ISC App. 3, 16 gives no measure of a tendency to decline. A pull declines if a line fitted to its one-minute means falls by more than 1 % over the ten minutes, or over any closing part of five minutes or more.',
  ),
  maintained: reading(
    'A pull is maintained under ISC App. 3, 16 if no minute strays more than 5 % from the mean. Ten minutes that average under 90 % of the best ten are taken for part power.',
  ),
  heldPull: reading(
    'BKI 3.E.2.8 and 2.9 do not say how a maintained pull is read. It is the lowest one-minute mean of the period, since 2.6 shuts out dynamic effects.',
  ),
  gaps: reading(
    'A record is broken where readings lie over 30 s apart for ISC App. 3, 14, which asks for a recorder, and over 60 s apart for BKI 3.E.2.2, which can do without one.',
  ),
  shortLine: reading(
    'ISC App. 3, 6 asks both for 300 m of towline and for twice the tug’s length. The second alone holds only where the surveyor accepts it.',
  ),
  recommendation: reading(
    'BKI 3.E.2 is headed a recommendation. Once a test is entered, what it demands binds, and what it asks where possible is advice.',
  ),
} as const;
