import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { smallDay } from '../exports/days.ts';
import { pageSizeOf, pagesOf } from '../exports/pdf-text.ts';
import { expect, test, type App } from './fixture.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

async function openWith(app: App, { report }: ReturnType<typeof smallDay>) {
  const { orders, depots, vehicles } = report.day;
  await app.seed({ orders, depots, vehicles, plan: report.plan });
  await app.open();
}

async function choose(page: Page, name: string | RegExp) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function downloaded(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('the menu exports the plan in every format', async ({ app, page }) => {
  await openWith(app, smallDay({ name: '=1+1' }));
  const pdf = await downloaded(page, () => choose(page, 'Route sheets (PDF)'));
  expect(pdf.name).toBe(`Routes ${app.today}.pdf`);
  expect((await pagesOf(pdf.bytes))[1]).toContain('=1+1');
  const starts = {
    XLSX: /^PK/,
    CSV: /^\uFEFFdate,[^]*,'=1\+1,/,
    GPX: /^<\?xml/,
    GeoJSON: /^{"type":"FeatureCollection"/,
  };
  for (const [format, start] of Object.entries(starts)) {
    const { name, bytes } = await downloaded(page, () => choose(page, `(${format})`));
    expect(name).toBe(`Routes ${app.today}.${format.toLowerCase()}`);
    expect(bytes.toString()).toMatch(start);
  }
});

test('the print view keeps markup text, and prints the sheets without the app', async ({ app, page }) => {
  await openWith(app, smallDay({ name: MARKUP, notes: '<b>Ring</b>' }));
  await choose(page, 'Print view');
  const view = page.getByRole('dialog', { name: 'Print view' });
  await expect(view.getByRole('article')).toHaveCount(3);
  await expect(view.getByText(MARKUP)).toHaveCount(2);
  await expect(view.locator('img, b')).toHaveCount(0);
  await app.shot('print-view');

  const paper = await page.pdf({ preferCSSPageSize: true, path: test.info().outputPath('print-view.pdf') });
  expect(await pageSizeOf(paper)).toEqual([595, 842]);
  const pages = await pagesOf(paper);
  expect(pages.map((text) => /Summary|Route sheet|Loading list/.exec(text)?.[0])).toEqual([
    'Summary',
    'Route sheet',
    'Loading list',
  ]);
  expect(pages.join(' ')).not.toMatch(/Plan routes|Print view/);

  await page.keyboard.press('Escape');
  await expect(view).toHaveCount(0);
});

test('a PDF that cannot draw a name points to the print view', async ({ app, page }) => {
  await openWith(app, smallDay({ name: '北京烤鸭' }));
  await downloaded(page, () => choose(page, 'Route sheets (PDF)'));
  await page.getByRole('button', { name: 'Open print view' }).click();
  await expect(page.getByRole('article', { name: /Route sheet/ })).toContainText('北京烤鸭');
});

test('before there is a plan, only lists and templates are offered', async ({ app, page }) => {
  const { report } = smallDay();
  await openWith(app, { ...smallDay(), report: { ...report, plan: { routes: [] } } });
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('menuitem', { name: 'Route sheets (PDF)' })).toBeDisabled();
  await app.shot('export-menu');
  await page.getByRole('menuitem', { name: /templates/ }).click();
  await page.getByLabel('File type').selectOption('CSV');
  await app.shot('export-lists');
  const orders = await downloaded(page, () => page.getByRole('button', { name: 'Export: Orders' }).click());
  expect(orders.name).toBe(`Orders ${app.today}.csv`);
  expect(orders.bytes.toString()).toContain('Customer B');
  const template = await downloaded(page, () => page.getByRole('button', { name: 'Template: Fleet' }).click());
  expect(template.name).toBe('Fleet template.csv');
});
