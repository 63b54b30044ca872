import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readWeatherFile, readWeatherFiles } from '../../planning-core/formats/weather-file.ts';
import { writeRecordFile } from '../../planning-core/formats/weather/record-file.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { recordIdOf } from '../../planning-core/weather/record-id.ts';
import { workbookOf } from './workbook-of.ts';

const bytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
const read = (content, options) => readWeatherFile(bytes(content), options);
const readAll = (...texts) =>
  readWeatherFiles(texts.map((text, index) => ({ name: `${index + 1}.csv`, content: bytes(text) })));

/** Each point with its values beside its start, rounded for comparing. */
const pointsOf = ({ record }) =>
  record.points.map(({ position, startMs, stepHours, values }) => ({
    position,
    start: new Date(startMs).toISOString().slice(0, 16),
    stepHours,
    ...Object.fromEntries(
      Object.entries(values).map(([key, all]) => [key, Array.from(all, (value) => Number(value.toFixed(2)))]),
    ),
  }));
const seriesOf = async (content, options) => pointsOf(await read(content, options))[0];
const hourly = (titles, ...rows) =>
  [`time,${titles}`, ...rows.map((row, hour) => `${new Date(Date.UTC(2024, 2, 1, hour)).toISOString()},${row}`)].join(
    '\n',
  );

describe('titled tables', () => {
  it.each([
    ['ISO times', 'time,Hs (m),Tz (s)\n2024-03-13T23:00Z,1.5,5\n2024-03-14T00:00Z,2,6'],
    ['an offset', 'Tz,timestamp,Hm0\n5,2024-03-14T06:00:00+07:00,1.5\n6,2024-03-14T07:00:00+07:00,2'],
    ['a zone in the title', 'Time (UTC-3),Hs,Tz\n2024-03-13 20:00,1.5,5\n2024-03-13 21:00,2,6'],
    ['split dates', 'Year\tMonth\tDay\tHour\tHs\tTm02\n2024\t3\t13\t23\t1.5\t5\n2024\t3\t13\t24\t2\t6'],
    [
      'decimal commas',
      'Buoy 7, March\n\nDate;Time;Wave height [m];Tz [s]\n13.03.2024;23:00;1,5;5\n14.03.2024;00:00;2;6',
    ],
    ['the month first', 'Date/Time,Hs,Tz\n3/13/2024 11:00 PM,1.5,5\n3/14/2024 12:00 AM,2,6'],
    ['month names, newest first', 'date,hour,Hs,Tz\n14-Mar-2024,0,2,6\n13 March 2024,23,1.5,5'],
    ['spaces', 'time Hs (m) Tz (s)\n2024-03-13 23:00 1.5 5\n2024-03-14 00:00 2 6'],
    [
      'aligned columns',
      'Time              Wave height (m)  Tz (s)\n2024-03-13 23:00  1.5   5\n2024-03-14 00:00  2   6',
    ],
    ['a row of units', 'time,hs,tz\nUTC,cm,s\n2024031323,150,5\n2024031400,200,6'],
    ['Unix seconds', 'time,waveHeight_m,wave period (Tz)\n1710370800,1.5,5\n1710374400,2,6'],
    [
      'a buoy record',
      'time (YYYY-MM-DD-HH); significant wave height (m); zero-up-crossing period (s)\n2024-03-13-23; 1.5; 5\n2024-03-14-00; 2; 6',
    ],
    ['UTF-16', Buffer.from('\uFEFFtime\tHs\tTz\r\n2024/3/13 23:00\t1.5\t5\r\n2024/3/14 0:00\t2\t6\r\n', 'utf16le')],
    [
      'a workbook',
      workbookOf({
        About: [['Buoy 7']],
        A: [
          ['Hs', 'time', 'Tz'],
          [1.5, '2024-03-13 23:00', 5],
        ],
        B: [
          ['time', 'Hs', 'Tz'],
          ['2024-03-14 00:00', 2, 6],
        ],
      }),
    ],
  ])('reads %s', async (_, content) => {
    expect(await seriesOf(content)).toEqual({
      start: '2024-03-13T23:00',
      stepHours: 1,
      waveHeightM: [1.5, 2],
      periodS: [5, 6],
    });
  });

  it('reads the date and time cells of a workbook', async () => {
    // Day 45364 of a spreadsheet is 13 March 2024. Formats 14 and 20 are its date and its time of day.
    const parts = unzipSync(
      workbookOf({
        A: [
          ['Date', 'Time (UTC+1)', 'Hs'],
          [45364, 23 / 24, 1],
          [45365, 0, 2],
        ],
      }),
    );
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace(
      /r="([AB])[23]"/g,
      (place, column) => `${place} s="${column === 'A' ? 1 : 2}"`,
    );
    const styles =
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>';
    const links = strFromU8(parts['xl/_rels/workbook.xml.rels']).replace(
      /<Relationship .*?>/,
      (link) =>
        link + link.replace('rId1', 'rId2').replace('/worksheet"', '/styles"').replace('worksheets/sheet1', 'styles'),
    );
    const dated = zipSync({
      ...parts,
      'xl/worksheets/sheet1.xml': strToU8(sheet),
      'xl/styles.xml': strToU8(styles),
      'xl/_rels/workbook.xml.rels': strToU8(links),
    });
    expect(await seriesOf(dated)).toEqual({ start: '2024-03-13T22:00', stepHours: 1, waveHeightM: [1, 2] });
  });

  it('converts units and periods, and says so', async () => {
    const file = await read(
      hourly('Hs (ft),Tp (s),wind speed (knots),gust km/h,wind dir,Hmax', '10,10,20,99,99,5', '5,5,10,36,SW,3'),
    );
    expect(pointsOf(file)[0]).toMatchObject({
      waveHeightM: [3.05, 1.52],
      periodS: [7.1, 3.55],
      windMps: [10.29, 5.14],
      gustMps: [27.5, 10],
      windFromDeg: [99, 225],
    });
    expect(file.record.notes.join(' ')).toMatch(/0.71 of the peak.*from ft to metres.*not used: "Hmax"/);
  });

  it('asks what the file leaves unsaid', async () => {
    const text = hourly('Hs,mean wave period,wind', '1,10,36', '2,10,18');
    await expect(read(text)).rejects.toMatchObject({ option: 'speedUnit' });
    await expect(read(text, { speedUnit: 'km/h' })).rejects.toMatchObject({ option: 'periodKind' });
    expect(await seriesOf(text, { speedUnit: 'km/h', periodKind: 'mean' })).toMatchObject({
      periodS: [8.29, 8.29],
      windMps: [10, 5],
    });
    expect((await seriesOf(hourly('Hs,Tz', '1,10', '2,10'), { periodKind: 'peak' })).periodS).toEqual([10, 10]);
  });

  it('never fills a gap, nor reads a mark of one as calm', async () => {
    expect((await seriesOf(hourly('Hs', 1, 1, '', 'NaN', -999, 99.99, '-', 2))).waveHeightM).toEqual([
      1,
      1,
      NaN,
      NaN,
      NaN,
      NaN,
      NaN,
      2,
    ]);
    const uneven = 'time,Hs\n2024-03-01 00:00,1\n2024-03-01 03:00,2\n2024-03-01 05:50,3\n2024-03-01 15:00,4';
    expect(await seriesOf(uneven)).toMatchObject({ stepHours: 3, waveHeightM: [1, 2, 3, NaN, NaN, 4] });
    const stalled = await seriesOf(hourly('Hs', 0, 1, ...Array(24).fill(0), 2));
    expect(stalled.waveHeightM).toEqual([0, 1, ...Array(24).fill(NaN), 2]);
  });

  it('parts rows by their positions', async () => {
    const rows = [0, 1].flatMap((hour) => [`2024-03-01 0${hour}:00,10,350,1`, `2024-03-01 0${hour}:00,20,5,2`]);
    expect(pointsOf(await read(['valid_time,latitude,longitude,swh', ...rows].join('\n')))).toMatchObject([
      { position: { lat: 10, lon: -10 }, waveHeightM: [1, 1] },
      { position: { lat: 20, lon: 5 }, waveHeightM: [2, 2] },
    ]);
  });

  it.each([
    ['time,Hs\n01/02/2024 00:00,1\n01/02/2024 01:00,1', /line 2: .*day first or month first/],
    ['time,Hs\n13/02/2024 00:00,1\n02/14/2024 01:00,1', /line 3: .*day first like the others/],
    ['time,Hs\n13/02/24 00:00,1', /line 2: .*four digits/],
    ['time,Hs\n2023-02-29 00:00,1', /line 2: .*not a time/],
    ['time,Hs\n45363.5,1', /line 2: .*day number/],
    [hourly('Hs', 1, 'x'), 'line 3: Hs: "x" is not a number'],
    [hourly('Hs', 1, 150), /line 3: Hs: "150" is outside 0 to 30 m/],
    [hourly('Hs', 1, -0.5), /line 3: .*outside/],
    [hourly('Hs,Tz', '1,5', '1,5,5,2'), /line 3: it has 5 cells under 3 titles/],
    [hourly('Hs,Tz', '1,5', '1'), /line 3: it has 2 cells/],
    [hourly('Hs (fathoms)', 1, 1), /line 1: the unit "fathoms"/],
    [`# Heights in feet\n${hourly('Hs', 1, 1)}`, /line 2: .*"feet"/],
    ['time,Hs (m)\nUTC,ft\n2024-03-01 00:00,1', /line 1: .*another unit/],
    [hourly('Hs,Hm0', '1,2'), /same quantity/],
    [hourly('Hs', 0, 0, 0), /anything above zero/],
    [hourly('wind (kn)', 5, 6), /together with its wave file/],
    [`${hourly('Hs', 1, 1)}\n${hourly('Hs', 3, 3)}`, /line 5: .*given twice/],
    ['time,Hs\n2024-01-01,1\n2024-02-01,2', /more than a day apart/],
    ['2024-03-01 00:00,1,5\n2024-03-01 01:00,1,5', /no line of titles/],
    ['time,Hs\n', /no rows/],
    ['', /empty/],
    ['{"hourly": {}}', /JSON/],
    [Uint8Array.of(0x1f, 0x8b, 8, 0), /gzip/],
  ])('refuses %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(InputError);
    await expect(read(content)).rejects.toThrow(message);
  });

  it('refuses what is too large', async () => {
    await expect(read(new Uint8Array(61e6))).rejects.toThrow('61 MB is more than the 60 MB');
    await expect(read(`time,Hs${'\n'.repeat(1e6)}`)).rejects.toThrow('1,000,000 lines');
    const centuries = [1, 2, 3, 4, 5, 6].flatMap((lat) =>
      ['1900-01-01 00:00', '1900-01-01 00:10', '2099-01-01 00:00'].map((time) => `${time},${lat},0,1,5,5,5,5,5`),
    );
    const titles = 'time,lat,lon,Hs,Tz,wind (kn),gust (kn),wind dir,wave dir';
    await expect(read([titles, ...centuries].join('\n'))).rejects.toThrow('60,000,000 values');
  });
});

describe('NDBC text', () => {
  const TITLES =
    '#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES\n#yr  mo dy hr mn degT m/s  m/s     m   sec   sec degT   hPa';

  it('reads real-time rows: newest first, with hourly waves among ten-minute winds', async () => {
    const rows = [
      '2024 03 01 02 40  99  9.0 11.0   2.0    10    MM 280 1010.0',
      '2024 03 01 01 50 120  7.5 14.0    MM    MM    MM  MM 1010.0',
      '2024 03 01 01 40 110  7.0  9.0   1.5     9   5.5 270     MM',
      '2024 03 01 00 50 100  6.0  8.0    MM    MM    MM  MM 1010.0',
      '2024 03 01 00 40  MM   MM   MM   1.0     8   5.0 260 1010.0',
    ];
    expect(await seriesOf([TITLES, ...rows].join('\n'))).toEqual({
      start: '2024-03-01T00:40',
      stepHours: 1,
      waveHeightM: [1, 1.5, 2],
      periodS: [5, 5.5, 7.1],
      waveFromDeg: [260, 270, 280],
      windMps: [6, 7, 9],
      windFromDeg: [100, 110, 99],
      gustMps: [8, 14, 11],
    });
  });

  it('joins yearly files of old layouts', async () => {
    const file = await readAll(
      'YYYY MM DD hh WD   WSPD GST  WVHT  DPD   APD  MWD  BAR\n1999 01 01 00 999 99.0 99.0  3.00 99.00  7.00 999 9999.0',
      'YY MM DD hh WD   WSPD GST  WVHT  DPD   APD  MWD  BAR\n98 12 31 22 200 05.0 99.0 01.00 08.00 05.00 999 1010.0\n98 12 31 23 210 06.0 99.0 99.00 99.00 99.00 999 1010.0\n98 12 31 21 200 04.0 99.0 00.90 08.00 05.00 999 1010.0',
    );
    expect(pointsOf(file)).toEqual([
      {
        start: '1998-12-31T21:00',
        stepHours: 1,
        waveHeightM: [0.9, 1, NaN, 3],
        periodS: [5, 5, NaN, 7],
        windMps: [4, 5, 6, NaN],
        windFromDeg: [200, 200, 210, NaN],
      },
    ]);
    expect(file.record.source).toBe('NOAA National Data Buoy Center; 1.csv, 2.csv');
  });
});

describe('Open-Meteo CSV', () => {
  const PLACE = 'latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation';
  const WAVES = `${PLACE}\n-5.5,110.5,0.0,25200,Asia/Jakarta,GMT+7\n\ntime,wave_height (m),wave_period (s),wave_peak_period (s),swell_wave_height (undefined)\n2024-03-01T07:00,1.00,10.00,12.00,NaN\n2024-03-01T08:00,2.00,5.00,6.00,NaN\n\ntime,wave_height_max (m)\n2024-03-01,9.00\n`;
  const wind = (lat) =>
    `${PLACE}\n${lat},110.25,0.0,25200,Asia/Jakarta,GMT+7\n\ntime,wind_speed_10m (km/h),wind_gusts_10m (mp/h)\n1709251200,36.0,50.0\n1709254800,NaN,NaN\n`;

  it('merges local-time waves with Unix-time wind from the next cell', async () => {
    const file = await readAll(wind(-5.25), WAVES);
    expect(pointsOf(file)).toEqual([
      {
        position: { lat: -5.5, lon: 110.5 },
        start: '2024-03-01T00:00',
        stepHours: 1,
        waveHeightM: [1, 2],
        periodS: [8.29, 4.14],
        windMps: [10, NaN],
        gustMps: [22.35, NaN],
      },
    ]);
    expect(file.record.source).toMatch(/Open-Meteo.com \(CC BY 4.0\)/);
  });

  it('leaves out wind from elsewhere, and says so', async () => {
    const { record } = await readAll(WAVES, wind(10));
    expect(record.points[0].values.windMps).toBeUndefined();
    expect(record.notes.at(-1)).toMatch(/Left out: 1 table.*2.csv: line 5/);
  });

  const SEVERAL = `location_id,time,wave_height_ncep_gfswave025 (m),wave_period_ncep_gfswave025 (s),wave_height_ecmwf_wam025 (m),wave_period_ecmwf_wam025 (s)
0,2024-03-01T00:00,1,10,NaN,NaN\n0,2024-03-01T01:00,1,10,3,10\n1,2024-03-01T00:00,0,0,2,10\n1,2024-03-01T01:00,0,0,2,10`;

  it('takes the fullest model at each location, with its own kind of period', async () => {
    const text = `location_id,${PLACE}\n0,50,-10,0,0,GMT,GMT\n1,55,5,0,3600,Europe/Berlin,GMT+1\n\n${SEVERAL}`;
    expect(pointsOf(await read(text))).toMatchObject([
      { position: { lat: 50, lon: -10 }, start: '2024-03-01T00:00', waveHeightM: [1, 1], periodS: [7.1, 7.1] },
      { position: { lat: 55, lon: 5 }, start: '2024-02-29T23:00', waveHeightM: [2, 2], periodS: [8.29, 8.29] },
    ]);
  });

  it('does not guess at omitted locations, or at the period of an unnamed model', async () => {
    await expect(read(SEVERAL)).rejects.toThrow(/line 4: .*where location "1" lies/);
    await expect(read(hourly('wave_height (m),wave_period (s)', '1,5', '1,5'))).rejects.toMatchObject({
      option: 'periodKind',
    });
  });
});

describe('scatter diagram files', () => {
  it('reads a workbook, converting peak periods', async () => {
    const file = await read(
      workbookOf({ Notes: [['From the pilot']], Sea: [['', 'Biscay'], [], ['', 'Hs/Tp', 10, 12], ['', 1.5, 3, 1]] }),
    );
    expect(file.scatter).toEqual([
      { heightM: 1.5, periodS: 7.1, weight: 3 },
      { heightM: 1.5, periodS: 8.52, weight: 1 },
    ]);
  });

  it('asks for an unstated period, and does not choose between diagrams', async () => {
    const grid = [
      ['Hs/Tz', 5, 6],
      [1, 2, 3],
    ];
    await expect(read('Hs,5,6\n1,2,3')).rejects.toMatchObject({ option: 'periodKind' });
    await expect(read(workbookOf({ Jan: grid, Feb: grid }))).rejects.toThrow(/"Jan" and "Feb" each hold/);
    await expect(readAll(grid.join('\n'), hourly('Hs', 1, 2))).rejects.toThrow(/1.csv: .*by itself/);
  });
});

describe('history files', () => {
  const values = { waveHeightM: Float32Array.of(9, 1.1, NaN, 2.3).subarray(1), windMps: Float32Array.of(5, 6, 7) };
  const record = {
    source: 'Bouée',
    notes: ['A note'],
    points: [{ position: { lat: 1, lon: 2 }, startMs: 0, stepHours: 3, values }],
  };
  const saved = writeRecordFile(record);
  const repacked = (change) => zipSync({ ...unzipSync(saved), ...change });

  it('gives back the same record', async () => {
    expect((await read(saved)).record).toEqual(record);
  });

  it('keeps the id that saved plans and files hold', () => {
    // The SHA-256 of each column's JSON heading and bytes, worked with Python's hashlib.
    expect(recordIdOf(record)).toBe('3eb47391a2158889c6fb');
  });

  it('refuses damage and later versions', async () => {
    const index = JSON.parse(strFromU8(unzipSync(saved)['towhist.json']));
    await expect(read(saved.slice(0, -30))).rejects.toThrow(/damaged/);
    await expect(read(repacked({ '0/windMps.f32': new Uint8Array(12) }))).rejects.toThrow(/not those that were saved/);
    await expect(read(repacked({ '0/windMps.f32': new Uint8Array(8) }))).rejects.toThrow(/cut short/);
    await expect(read(repacked({ 'towhist.json': strToU8(JSON.stringify({ ...index, version: 2 })) }))).rejects.toThrow(
      /later Towplan/,
    );
  });
});
