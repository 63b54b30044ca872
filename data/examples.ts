import barge from './examples/barge-batam-balikpapan.towplan.json?raw';
import transport from './examples/controlled-transport-jakarta-makassar.towplan.json?raw';
import deadShip from './examples/dead-ship-rotterdam-aliaga.towplan.json?raw';
import doubleTow from './examples/double-tow-naples-palermo.towplan.json?raw';
import escortTug from './examples/escort-tug-valletta-augusta.towplan.json?raw';
import jackUp from './examples/jack-up-small-tug.towplan.json?raw';

/** The example plans, as file content, for the start screen. */
export const EXAMPLES = [
  { text: barge, summary: 'Two items of deck cargo with their lashings, under the ISC guidelines.' },
  { text: deadShip, summary: 'A long tow with refuges, fouling and a locked propeller, under BKI and ISC.' },
  { text: jackUp, summary: 'The tug cannot hold the tow. See what fails, and what to charter instead.' },
  {
    text: transport,
    summary: 'Heavy cargo on welded stoppers and braces, designed to the spectral motions under BKI.',
  },
  { text: doubleTow, summary: 'Two barges behind one tug, each on its own towline.' },
  { text: escortTug, summary: 'A tug’s whole record: equipment, stability, escort rating, pull test and outfit.' },
];
