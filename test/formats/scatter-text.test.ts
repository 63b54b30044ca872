import { describe, expect, it } from 'vitest';
import { parseScatter } from '../../planning-core/formats/scatter-text.ts';
import { InputError } from '../../planning-core/input-error.ts';

const STATES = [
  { heightM: 0.5, periodS: 4.5, weight: 10 },
  { heightM: 0.5, periodS: 5.5, weight: 2.5 },
  { heightM: 1.5, periodS: 5.5, weight: 7 },
  { heightM: 1.5, periodS: 6.5, weight: 3 },
];

describe('parseScatter', () => {
  it.each([
    ['a paste with an empty corner', '\t4.5\t5.5\t6.5\n0.5\t10\t2.5\t\n1.5\t\t7\t3\n'],
    ['a paste that lost its outer tabs', '4.5\t5.5\t6.5\n0.5\t10\t2.5\n1.5\t\t7\t3'],
    [
      'a CSV with comments',
      '\uFEFF# site; 1 2\r\n"Hs, Tz",4.5,5.5,6.5\r\n\r\n0.5,10,2.5,0\r\n1.5,0,7,3 # rough\r\n,,,',
    ],
    ['commas and spaces', 'Hs, 4.5, 5.5, 6.5\n0.5, 10, 2.5, 0\n1.5, 0, 7, 3'],
    ['semicolons and decimal commas', 'Hs\\Tz;4,5;5,5;6,5;\n0,5;10;2,5;-;\n1,5;–;7;3;'],
    ['quoted decimal commas', 'Hs,"4,5","5,5","6,5"\n"0,5",10,"2,5",\n"1,5",,7,3'],
    ['spaces, with a corner of several words', 'Hs (m) / Tz (s)  4,5 5,5 6,5\n0,5  10 2,5 -\n1,5  - 7 3'],
    ['spaces, with no corner', '    4.5 5.5 6.5\n0.5 10 2.5 0\n1.5 0 7 3'],
    [
      'classes and totals',
      'Hs\t4-5\t5 – 6\t6 to 7 s\tSum\n0-1 m\t10%\t2.5%\t\t12.5\n1-2\t\t7\t3\t10\nTotal\t10\t9.5\t3\t22.5',
    ],
    ['three columns', '0.5 4.5 10\n0.5 5.5 2.5\n1.5 5.5 7\n1.5 6.5 3\n2.5 6.5 0'],
    ['three headed columns', 'Hs (m),Tz (s),count\n0.5,4.5,10\n0.5,5.5,2.5\n1.5,5.5,7\n1.5,6.5,3\nTotal,,22.5'],
    ['a title above', 'Biscay; winter 2020\n\nHs,4.5,5.5,6.5\n0.5,10,2.5,0\n1.5,0,7,3'],
    ['a title above a paste with no corner', 'Biscay, Hs by Tz\n\t4.5\t5.5\t6.5\n0.5\t10\t2.5\n1.5\t\t7\t3'],
    ['titled columns in any order', 'Count,Note,Tz,Hs\n10,a,4.5,0.5\n2.5,,5.5,0.5\n7,b,5.5,1.5\n3,,6.5,1.5'],
    ['a row of units', 'Hs,Tz,count\nm,s,-\n0.5,4.5,10\n0.5,5.5,2.5\n1.5,5.5,7\n1.5,6.5,3'],
    ['full-width figures in a fence', '```\nHs,4.5,5.5,6.5\n０．５,10,2.5,0\n1.5,0,7,3\n```'],
  ])('reads %s', (_, text) => {
    expect(parseScatter(text)).toEqual(STATES);
  });

  it('tells a grid of two periods from three columns', () => {
    expect(parseScatter('Hs,5,6\n1,8,9')).toEqual([
      { heightM: 1, periodS: 5, weight: 8 },
      { heightM: 1, periodS: 6, weight: 9 },
    ]);
  });

  it.each([
    ['# nothing', /no table/],
    ['Hs,5,6,7\n1,0,0,0', /every weight is blank or zero/],
    ['# note\nHs,5,6,7\n\n1,2,x,4', 'row 4, column 3: "x" is not a number'],
    ['Hs,5,6,7\n1,2,-3,4', 'row 2, column 3: "-3" is negative'],
    ['Hs;5;6;7\n1;2;1,250;4', /row 2, column 3: .*could mean/],
    ['Hs;5;6;7\n0,5;2;1.250;4', /row 2, column 3: .*could mean/],
    ['Hs,5,6,7\n1,2,3,4\n1,2,3,4', /row 3, column 1: the height 1 is given twice/],
    ['Hs,5,,7\n1,2,3,4', /row 1, column 3: the period is missing/],
    ['Hs,5,6,7\n1,2,3,4\n,2,3,4', /row 3, column 1: the height is missing/],
    ['Hs,5,6,>7\n1,2,3,4', /row 1, column 4: .*open class/],
    ['Hs,5,6,7\n150,2,3,4', /row 2, column 1: .*at most 30 m/],
    ['Hs,5,6,7\n1,2,3,4,9', /row 2 has 5 cells where 4/],
    ['Hs 5 6 7\n1 2 4', /row 2 has 3 cells where 4/],
    ['Hs,5,6,7\n1,"2,3,4', /row 2: a quotation mark/],
    ['0.5,10,20,5\n1.5,3,9,12', /row 1, column 1: cannot tell/],
    ['1 5\n2 6 10', /row 1, column 1: cannot tell/],
    ['Biscay, Hs in feet\nHs,5,6\n1,2,3', /row 1: .*"feet"/],
    ['Biscay, by peak period\nHs,5,6\n1,2,3', /"peak".*zero-crossing/],
    ['Hs,Tz,count\nft,s,-\n1,5,3', /row 2: .*"ft"/],
    ['Hs,Tz,count\nn/a,5,3\n2,6,4', 'row 2, column 1: "n/a" is not a number'],
    ['Hs,5,6\n1,2,3\n#REF!,4,5', 'row 3, column 1: "#REF!" is a spreadsheet’s error'],
    ['Tz\\Hs,1,2,3\n1,2,3,4', /row 1: .*transposed/],
    ['period height weight\n8 7 1', /row 1: .*transposed/],
    [',0.5,1.5,2.5\n4.5,10,2,0\n5.5,3,7,1', /too steep.*transposed/],
    ['6 1 10\n7 2 5', /too steep.*transposed/],
    ['Hs/Tp,5,6,7\n1,2,3,4', /"Tp".*zero-crossing/],
    ['Hs (ft),5,6,7\n1,2,3,4', /"ft".*metres/],
  ])('refuses %j', (text, message) => {
    expect(() => parseScatter(text)).toThrow(InputError);
    expect(() => parseScatter(text)).toThrow(message);
  });
});
