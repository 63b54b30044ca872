import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, expectAlert, field, openTab, panel, savedPlan, test } from './app.ts';

const EXAMPLE = 'data/examples/barge-batam-balikpapan.towplan.json';

test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });

const desk = (page, name) => page.getByRole('banner').getByRole('button', { name, exact: true }).click();
const item = (page, id) => page.locator(`[data-path="survey.answers.${id}"]`);
const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

async function openForSurvey(page, plan) {
  const file = { name: 'plan.towplan.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(plan)) };
  await page.locator('input[type=file]').first().setInputFiles(file);
  await desk(page, 'Survey');
}

test('a deficiency is photographed on a tablet, and stays open until it is closed', async ({ page }) => {
  await openForSurvey(page, JSON.parse(readFileSync(EXAMPLE, 'utf8')));
  await panel(page).getByText('The tow’s outfit').tap();
  const lights = item(page, 'lights');
  expect((await button(lights, 'Deficient').boundingBox()).height).toBeGreaterThanOrEqual(44);
  await button(lights, 'Deficient').tap();
  await enter(page, { 'survey.answers.lights.deficiency': 'Stern light out' });
  await button(lights, 'Satisfactory').tap();
  await expect(button(page, '1 item with an open deficiency')).toBeVisible();

  await button(lights, 'Notes').tap();
  const camera = lights.getByLabel('Take a photograph');
  await expect(camera).toHaveAttribute('capture', 'environment');
  await camera.setInputFiles({ name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('words') });
  await expectAlert(lights, 'notes.jpg: it is not a picture');
  const large = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 4000, height: 3000 });
    canvas.getContext('2d').fillRect(500, 500, 2000, 1000);
    return canvas.toDataURL().split(',')[1];
  });
  await camera.setInputFiles({ name: 'lamp.png', mimeType: 'image/png', buffer: Buffer.from(large, 'base64') });
  await expect(lights.getByRole('img')).toHaveJSProperty('naturalWidth', 1280);
  await expectAccessible(page);

  await enter(page, {
    'survey.answers.lights.closure': 'Lamp renewed',
    'survey.answers.lights.closedOn': '10 Apr 2027',
  });
  await expect(lights).toContainText('Put right');
  await openTab(page, 'Register');
  await button(page, 'Enter Main towline: certificate').tap();
  await expect(field(page, 'survey.documents.d1.number')).toBeFocused();
  await enter(page, { 'survey.documents.d1.expiresOn': '2027-04-13' });
  await expect(panel(page).getByText('expires too soon')).toBeVisible();
  await openTab(page, 'Survey');
  const { bytes } = await downloaded(page, 'Survey report (PDF)');
  expect((await pdfPages(bytes)).join(' ')).toContain('Found: Stern light out');
  expect(bytes.includes('/Subtype /Image')).toBe(true);
});

test('a certificate is approved, a shorter towline needs re-approval, and the failure is accepted', async ({
  page,
}) => {
  const [{ example }, { surveyed }] = await Promise.all([
    import('../support/plans.ts'),
    import('../support/surveyed.ts'),
  ]);
  await openForSurvey(page, surveyed(example('barge-batam-balikpapan')));
  await openTab(page, 'Certificate');
  const state = page.getByRole('region', { name: 'State of the certificate' });
  await expect(state).toContainText('Ready for signature');
  await button(page, 'Add a condition').click();
  await page.keyboard.type('Leave by daylight.');
  await button(page, 'Record the approval').click();
  await expect(state).toContainText('Approval recorded');
  const { fingerprint } = (await savedPlan(page)).certificate.approval;

  await desk(page, 'Plan');
  await openTab(page, 'Gear');
  await enter(page, { 'gear.mainTowline.lengthM': 600 });
  await desk(page, 'Survey');
  await openTab(page, 'Certificate');
  await expect(state).toContainText('Re-approval needed');
  await expect(page.getByRole('row', { name: /Main towline: length.*600 m/ })).toBeVisible();
  await page.getByLabel('Check a printed fingerprint').fill(fingerprint.toUpperCase());
  await expect(panel(page)).toContainText('Matches the plan fingerprint of the approved snapshot');
  await expect(button(page, 'Record a new approval')).toBeDisabled();
  await button(page, 'Accept with a reason').click();
  await page.keyboard.type('The route is too shoal for more.');
  await expectAccessible(page);
  await button(page, 'Record a new approval').click();
  const text = (await pdfPages((await downloaded(page, 'Draft certificate (PDF)')).bytes)).join(' ');
  for (const phrase of ['APPROVAL RECORDED', 'Reason: The route is too shoal for more.', 'Leave by daylight.'])
    expect(text).toContain(phrase);
});
