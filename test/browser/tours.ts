// Between them these tours reach every screen. Each calls `visit` with a name wherever there is something new to see.
import { expect } from '@playwright/test';
import { windowPlaces } from '../../planning-core/window/window-places.ts';
import { FETCHED_MS, forecastOf, HOUR_MS, modelForecast } from '../support/forecasts.ts';
import { assessed, changed, example } from '../support/plans.ts';
import { approved, JPEG, surveyed } from '../support/surveyed.ts';
import { button, desk, eachTab, eachView, fileOf, openPlan, openTab, start, unfold, verdict } from './app.ts';

const BARGE = 'barge-batam-balikpapan';

const FLEET =
  'Name,Bollard pull (t),LOA,Beam,Draught,Cb,Speed\nLittle Auk,15,22,7,2.8,0.55,10\nHải Phòng,70,38,11,4.5,0.58,13';

const PAST_WEATHER = [
  'time,Hs (m),Tz (s)',
  ...Array.from(
    { length: 60 * 24 },
    (_, hour) => `${new Date(Date.UTC(2001, 0, 1, hour)).toISOString()},${hour >= 720 && hour < 744 ? 6.5 : 0.8},6`,
  ),
].join('\n');

/** Approved, then changed so that a check fails, with a forecast, queries, a deficiency and a log. */
function planInUse() {
  const plan = approved(surveyed(example(BARGE)));
  const blow = (hour) => ({ waveHeightM: 1 + 4 * Math.exp(-(((hour - 30) / 14) ** 2)), windMps: 8, windFromDeg: 20 });
  return changed(plan, {
    'gear.mainTowline.lengthM': 600,
    'weather.forecast': forecastOf(modelForecast('ECMWF', windowPlaces(assessed(plan)), blow, 360)),
    'review.queries': [
      { id: 'q1', text: 'Is the wire new?' },
      { id: 'q2', text: 'Who holds the spare?', answer: 'The tug.', closed: true },
    ],
    'survey.answers.lights': { id: 'lights', result: 'deficient', deficiency: 'Stern light out' },
    'survey.photographs': [{ id: 'p1', item: 'lights', jpeg: JPEG }],
    'survey.documents': plan.survey.documents.slice(0, 2),
    'log.connected.timeUtc': '2027-04-12T06:00:00Z',
    'log.entries': [{ id: 'e1', timeUtc: '2027-04-12T18:00:00Z', lat: 1.17, lon: 104.92, greatestTensionKN: 400 }],
    'log.inspections': [{ id: 'i1', timeUtc: '2027-04-12T18:00:00Z', areaLossPercent: 3 }],
  });
}

async function tabsOf(page, visit, ...names) {
  for (const name of names) {
    await openTab(page, name);
    await eachView(page, name, visit);
  }
}

async function viewOf(page, visit, tab, view) {
  await openTab(page, tab);
  await page.locator('.views').getByText(view, { exact: true }).click();
  await unfold(page);
  await visit(`${tab}, ${view}`);
}

export const TOURS = {
  async 'the start screen and the calculators'(page, visit) {
    await expect(button(page, 'New plan')).toBeVisible();
    await visit('Start');
    await button(page, 'Quick calculators').click();
    for (const choice of await page.getByRole('group', { name: 'Calculator' }).getByRole('button').all()) {
      await choice.click();
      await expect(page.getByRole('table', { name: 'Result' })).toBeVisible();
      await visit(await choice.textContent());
    }
  },

  async 'a new plan'(page, visit) {
    await start(page);
    await eachTab(page, visit);
  },

  async 'a plan in use'(page, visit) {
    await page.clock.setFixedTime(FETCHED_MS + HOUR_MS / 2);
    await openPlan(page, planInUse());
    // The escort tug fills these views.
    await eachTab(page, (screen) => screen.startsWith('Tug,') || visit(screen));
    await desk(page, 'Review');
    await openTab(page, 'What-if');
    await page.getByLabel('Weaker tug').press('End');
    await visit('What-if, tried');
    await openTab(page, 'Compare');
    await page.getByLabel('Compare with a file').setInputFiles(fileOf('a.json', JSON.stringify(example(BARGE))));
    await expect(page.getByRole('group', { name: 'Inputs changed' })).toBeVisible();
    await visit('Compare, with a file');
    await desk(page, 'Survey');
    await unfold(page);
    await button(page.locator('[data-path="survey.answers.lights"]'), 'Notes').click();
    await visit('Survey, with a photograph');
  },

  async 'the other examples'(page, visit) {
    const next = async (name) => {
      await button(page, 'Towplan: all plans').click();
      await openPlan(page, example(name));
    };
    await openPlan(page, example('escort-tug-valletta-augusta'));
    await tabsOf(page, visit, 'Tug');
    await next('double-tow-naples-palermo');
    await viewOf(page, visit, 'Tug', 'Formation');
    await next('controlled-transport-jakarta-makassar');
    await tabsOf(page, visit, 'Cargo');
    await viewOf(page, visit, 'Weather', 'Motions');
    await next('jack-up-small-tug');
    await tabsOf(page, visit, 'Tow', 'Checks');
    await next('dead-ship-rotterdam-aliaga');
    await tabsOf(page, visit, 'Route', 'Passage');
  },

  async 'the fleet, a tug alone, stored plans and a plan for review'(page, visit) {
    await page.getByLabel('Import a fleet list').setInputFiles(fileOf('fleet.csv', FLEET));
    await button(page, /^Hải Phòng/).click();
    await expect(verdict(page)).toBeVisible();
    await eachView(page, 'A tug alone', visit);
    await button(page, 'Towplan: all plans').click();
    await openPlan(page, example(BARGE), 'Open for review');
    await unfold(page);
    await visit('Open for review', { withFrame: true });
    await button(page, 'Allow changes').click();
    await desk(page, 'Plan');
    await viewOf(page, visit, 'Tug', 'Fleet');
    await button(page, 'Use Little Auk').click();
    await button(page, 'Towplan: all plans').click();
    await button(page, 'Revisions of').click();
    await expect(page.getByText(/revision (is kept|opens)/)).toBeVisible();
    await visit('Start, with plans and a fleet');
  },

  async 'dialogs and previews'(page, visit) {
    await openPlan(page, example(BARGE));
    await page.getByLabel('Find a port').fill('Sura');
    await page.locator('.waypoints tbody tr').nth(1).click();
    await page.locator('[data-path="route.speedKnots"] input').fill('fast');
    await page.keyboard.press('Tab');
    await page.locator('.chart-layers summary').click();
    await visit('Layers, ports found, a waypoint and a slip');
    await button(page, 'Undo').click();
    await button(page, 'Paste waypoints').click();
    await page.keyboard.insertText('-0.5\t50\n0.5\t50\nnorth\t50');
    await visit('Pasted waypoints');
    await page.keyboard.press('Escape');

    await openTab(page, 'Cargo');
    await page.getByText('Paste a cargo list').click();
    await page.getByLabel('Cargo list, with').fill('Item\tWeight (t)\tLength (m)\nWinch\t12.5\t4.2\nReel\t8\t3');
    await visit('Pasted cargo');

    await openTab(page, 'Weather');
    await button(page, 'Better data').click();
    await page.getByLabel('Choose weather files').setInputFiles(fileOf('sea.csv', PAST_WEATHER));
    await page.getByLabel('It stands for the whole route').check();
    await visit('Past weather, read');
    await button(page, 'Use this history').click();
    await expect(page.getByRole('group', { name: 'Statistics in this plan' })).toBeVisible();
    await visit('Past weather, held');
    await button(page, 'What odds').click();
    await button(page, 'Replay the voyage').click();
    await button(page, 'Show it on the chart').click();
    await visit('The replay', { withFrame: true });
  },
};
