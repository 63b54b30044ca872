import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, field, openTab, panel, start, test, verdict } from './app.ts';

const TUG_CERTIFICATES = [
  'registry',
  'tonnage',
  'class',
  'loadLine',
  'safetyConstruction',
  'safetyEquipment',
  'safetyRadio',
  'towingGear',
  'bollardPull',
];

const desk = (page, name) => page.getByRole('banner').getByRole('button', { name, exact: true }).click();
const state = (page) => page.getByRole('region', { name: 'State of the certificate' });
const notice = (page) => page.getByRole('status', { name: 'Approval' });
const save = async (page) => (await downloaded(page, 'Save file')).bytes;

async function receive(page, buffer, opener = /^Open a plan file/) {
  await page.goto('/');
  await page.getByLabel(opener).setInputFiles({ name: 'tow.towplan.json', mimeType: 'application/json', buffer });
  await expect(verdict(page)).toBeVisible();
}

/** In the page, since Playwright's own waiting would take minutes over a hundred buttons. */
const pressEach = (buttons) =>
  buttons.evaluateAll(async (all) => {
    for (const one of all) {
      one.click();
      await new Promise((next) => setTimeout(next));
    }
  });

async function fillRegister(page) {
  await openTab(page, 'Register');
  const next = panel(page).locator('button[aria-label^="Enter "]').first();
  for (let number = 1; await next.count(); number++) {
    const isTugs = (await next.getAttribute('aria-label')).startsWith('Enter Tug');
    await next.dispatchEvent('click');
    await expect(page.locator('[data-path$=".number"] input:focus')).toHaveValue('');
    for (const text of [`C-${number}`, 'Fictional Test House', ...(isTugs ? [] : ['2029-01-01'])]) {
      await page.keyboard.insertText(text);
      await page.keyboard.press('Tab');
    }
  }
  await expect(panel(page)).toContainText('The register is in order');
}

test('one file goes from master to insurer to surveyor, and a new towline needs re-approval', async ({
  page: master,
  browser,
}) => {
  test.slow();
  const faults = [];
  const [insurer, surveyor] = await Promise.all(
    [0, 1].map(async () =>
      (await (await browser.newContext()).newPage()).on('pageerror', (error) => faults.push(error)),
    ),
  );

  await start(master, /Loaded barge/);
  await openTab(master, 'Tow');
  await enter(master, { 'tow.name': '华富708' });
  await desk(master, 'Survey');
  await openTab(master, 'Register');
  await button(master, 'Go to Tug: certificates').click();
  for (const kind of TUG_CERTIFICATES)
    await field(master, `tug.service.certificates.${kind}.expiresOn`).fill('2029-01-01');
  await button(master, 'Next: Tug: service restriction').click();
  await enter(master, { 'tug.restriction': 'unrestricted' });
  await expect(verdict(master)).toContainText('Fit');
  const planned = await save(master);

  await receive(insurer, planned, 'Open for review');
  await openTab(insurer, 'Queries');
  await insurer.getByLabel('About').selectOption('isc.towline.mbl');
  await button(insurer, 'Add a query').click();
  await field(insurer, 'review.queries.q1.text').fill('How old is the wire?');
  await desk(insurer, 'Plan');
  await openTab(insurer, 'Gear');
  await expect(field(insurer, 'gear.mainTowline.mblKN')).not.toBeEditable();
  await field(insurer, 'gear.mainTowline.mblKN').press('9');
  const queried = await save(insurer);
  expect({ ...JSON.parse(queried), review: null }).toEqual({ ...JSON.parse(planned), review: null });

  await receive(master, queried);
  await openTab(master, 'Checks');
  await expect(panel(master)).toContainText('How old is the wire?');
  await field(master, 'review.queries.q1.answer').fill('Four years.');

  await receive(surveyor, await save(master));
  await desk(surveyor, 'Survey');
  await enter(surveyor, {
    'survey.surveyor': 'Attending surveyor',
    'survey.place': 'Hải Phòng',
    'survey.date': '2027-04-10',
  });
  await pressEach(surveyor.locator('.survey-item button.is-satisfactory'));
  await fillRegister(surveyor);
  await openTab(surveyor, 'Certificate');
  await expect(state(surveyor)).toContainText('Not ready for signature');
  await enter(surveyor, { 'certificate.organisation': 'Świnoujście Surveys 해', 'certificate.number': 'S-1' });
  await expect(state(surveyor)).toContainText('Ready for signature');
  await button(surveyor, 'Record the approval').click();
  const first = (await pdfPages((await downloaded(surveyor, 'Draft certificate (PDF)')).bytes))[0];
  for (const phrase of ['APPROVAL RECORDED', 'Świnoujście Surveys [U+D574]', '华富708'])
    expect(first).toContain(phrase);
  await expect(panel(surveyor)).toContainText('해 as [U+D574]');
  const [, printed] = /Certificate SHA-256 (\w{64})/.exec(first);

  await receive(master, await save(surveyor));
  await expect(notice(master)).toHaveCount(0);
  await openTab(master, 'Gear');
  await enter(master, { 'gear.mainTowline.lengthM': 1100 });
  await expect(notice(master)).toContainText('Re-approval needed. Changed: Main towline: length.');
  await expect(verdict(master)).toContainText('Fit');

  await receive(surveyor, await save(master));
  await button(surveyor, 'See the certificate').click();
  await expect(surveyor.getByRole('row', { name: /Main towline: length.*1,?000 m.*1,?100 m/ })).toBeVisible();
  await expect(button(surveyor, 'Record a new approval')).toBeDisabled();
  await button(surveyor, '2 items surveyed before the plan changed').click();
  await button(surveyor, 'All 2 changed items still hold').click();
  await openTab(surveyor, 'Register');
  await pressEach(surveyor.getByRole('button', { name: 'It still applies', includeHidden: true }));
  await openTab(surveyor, 'Certificate');
  await button(surveyor, 'Record a new approval').click();
  await expect(state(surveyor)).toContainText('Approval recorded');

  await receive(insurer, await save(surveyor), 'Open for review');
  await expect(notice(insurer)).toHaveCount(0);
  await openTab(insurer, 'Queries');
  await expect(panel(insurer)).toContainText('Four years.');
  await openTab(insurer, 'Review');
  await button(insurer, 'Certificate: approval recorded').click();
  await insurer.getByLabel('Check a printed fingerprint').fill(printed);
  await expect(panel(insurer)).toContainText('No match.');
  expect(faults).toEqual([]);
});
