import type { Page } from '@playwright/test';
import { workbook } from '../import/lists.ts';
import { expect, test } from './fixture.ts';
import { button, field, goTo, inspect, paste, stored, submit } from './records-support.ts';

const ORDERS = `id,name,address,city,latitude,longitude,delivery kg,pickup kg,from,until,notes
A1,Bakery,Marktgasse 1,Bern,46.948,7.447,120,0,07:00,09:00,Back door
A2,<img src=x onerror=alert(1)>,Seftigenstrasse 20,Bern,46.938,7.433,80,35,,,
A3,=1+1,Thunstrasse 5,Bern,46.942,7.455,0,60,,,`;
const FLEET = `vehicle,depot,depot latitude,depot longitude,capacity kg
Van 1,Yard,46.961,7.468,1400`;

const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});
const open = (page: Page, name: string, content: string | Uint8Array) =>
  page.getByTestId('import-file').setInputFiles(fileOf(name, content));
const importButton = (page: Page) => page.getByRole('dialog').getByRole('button', { name: /^Import \d/ });

test('files chosen in the dialog are previewed in turn, and each is one step of undo', async ({ app, page }) => {
  await app.open();
  const chooser = page.waitForEvent('filechooser');
  await button(page.getByRole('banner'), 'Import').click();
  await (await chooser).setFiles([fileOf('orders.csv', ORDERS), fileOf('fleet.csv', FLEET)]);

  await expect(field(page, 'Read delivery kg as')).toHaveValue('delivery');
  await expect(page.getByRole('cell', { name: '<img src=x onerror=alert(1)>' })).toBeVisible();
  expect(await stored(app).orders()).toEqual([]);
  await inspect(app, page, 'import-clean');
  await button(page, 'Import 3 orders').click();
  await expect(page.getByText('1 new, with 1 new depot.')).toBeVisible();
  await submit(page, 'Import 1 vehicle');

  await expect
    .poll(async () => (await stored(app).orders()).map(({ name }) => name))
    .toEqual(['Bakery', '<img src=x onerror=alert(1)>', '=1+1']);
  await button(page, 'Undo: import 1 vehicle').click();
  await expect.poll(stored(app).depots).toEqual([]);
  await button(page, 'Undo: import 3 orders').click();
  await expect.poll(stored(app).orders).toEqual([]);
});

test('a dropped list with faults is put right in the preview', async ({ app, page }) => {
  const list = `Lieferliste Woche 52

Nr;Kunde;Straße;PLZ Ort;Breite;Länge;Gewicht (kg);Zeitfenster;Tour
1;Bäckerei Stern;Marktgasse 1;3011 Bern;46,948;7,447;1.200;07:00-09:00;Nord
2;Hotel Aare;Seftigenstrasse 20;3007 Bern;7,433;46,938;80;;Nord
3;Kiosk am Ring;Thunstrasse 5;3005 Bern;46,942;7,455;viel;;Süd
4;Café Matte;Gerberngasse 9;3011 Bern;46,947;7,457;45;8-12;Süd
5;Garage West;Murtenstrasse 40;3008 Bern;46,949;7,421;310;später;Süd
6;Mensa;Gesellschaftsstrasse 2;3012 Bern;46,952;7,439;95;;Nord
7;Laden Ost;Ostring 8;3006 Bern;46,944;7,471;60;;Nord
8;Bad Weyer;Stöckackerstrasse 9;3018 Bern;46,947;7,404;25;;Nord
9;Apotheke;Spitalgasse 2;3011 Bern;0;0;12;;Nord
Summe;;;;;;1.827;;`;
  await app.open();
  const dataTransfer = await page.evaluateHandle((text) => {
    const carried = new DataTransfer();
    carried.items.add(new File([text], 'lieferliste.csv'));
    return carried;
  }, list);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop the list')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });

  await expect(page.getByRole('heading', { name: '4 problems' })).toBeVisible();
  await expect(importButton(page)).toBeDisabled();
  await inspect(app, page, 'import-problems');
  await button(page, 'Thousands: 1200').click();
  await expect(button(page, 'Thousands: 1200')).toBeHidden();
  await button(page, 'Exchange them').click();
  await expect(page.getByRole('heading', { name: '3 problems' })).toBeVisible();
  await button(page, 'Row 6, Gewicht (kg)').click();
  await expect(field(page, 'Row 6, Gewicht (kg)')).toBeFocused();
  await field(page, 'Row 6, Gewicht (kg)').fill('oops');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Row 6, Gewicht (kg)')).toHaveValue('viel');
  await field(page, 'Row 6, Gewicht (kg)').fill('70,5');
  await page.keyboard.press('Enter');
  await field(page, 'Leave out 1 row with errors').check();
  await inspect(app, page, 'import-corrected');
  await submit(page, 'Import 8 orders');

  const orders = await stored(app).orders();
  expect(orders.map(({ delivery }) => delivery.kg / 1e6)).toEqual([1200, 80, 70.5, 45, 95, 60, 25, 12]);
  expect(orders[1]).toMatchObject({ postcode: '3007', city: 'Bern', position: { latitude: 46.938, longitude: 7.433 } });
  expect(orders[7].position).toBeNull();
});

test('pasted rows are imported, and a changed mapping is remembered', async ({ app, page }) => {
  const rows = (weight: number) =>
    `id\tname\tlat\tlon\tLG\nC1\tBakery\t46.948\t7.447\t${weight}\nC2\tHotel\t46.938\t7.433\t8`;
  await app.open();
  await paste(page, rows(5));
  await expect(field(page, 'Read LG as')).toHaveValue('');
  await field(page, 'Read LG as').selectOption('pickup');
  await field(page, 'Unit of LG').fill('Crates');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Unit of LG')).toHaveValue('crates');
  await submit(page, 'Import 2 orders');

  await app.restart();
  await paste(page, rows(6));
  await expect(field(page, 'Read LG as')).toHaveValue('pickup');
  await expect(page.getByText('0 new, 2 updated')).toBeVisible();
  await submit(page, 'Import 2 orders');
  await expect
    .poll(async () => (await stored(app).orders()).map(({ pickup }) => pickup))
    .toEqual([{ crates: 6e6 }, { crates: 8e6 }]);
});

test('a sheet is chosen, and a long list is paged to its problem', async ({ app, page }) => {
  const header = ['id', 'name', 'latitude', 'longitude'];
  const many = Array.from({ length: 120 }, (_, index) => [
    `C${index}`,
    `Shop ${index}`,
    index === 110 ? 'north' : 46.9 + index / 1e3,
    7.4 + (index % 11) / 100,
  ]);
  await app.open();
  await goTo(page, 'Customers');
  await open(page, 'customers.xlsx', workbook({ North: [header, many[0]], South: [header, ...many] }));
  await expect(importButton(page)).toBeDisabled();
  await button(page, 'South').click();
  await button(page, 'Row 112, latitude').click();
  await expect(page.getByText('Page 3 of 3')).toBeVisible();
  await field(page, 'Row 112, latitude').fill('47.01');
  await page.keyboard.press('Enter');
  await submit(page, 'Import 120 customers');
  await expect.poll(() => stored(app).customers()).toHaveLength(120);
});

test('an unreadable file or a missing column is explained, and changes nothing', async ({ app, page }) => {
  await app.open();
  await open(page, 'scan.pdf', '%PDF-1.7\n');
  await expect(page.getByRole('alert')).toContainText(
    'scan.pdf: The file is not a list of rows and columns. Choose a CSV',
  );
  await inspect(app, page, 'import-refused');
  await open(page, 'orders.csv', 'id,name,latitude\nA1,Bakery,46.948');
  await expect(page.getByText('There is no column for the longitude')).toBeVisible();
  await expect(importButton(page)).toBeDisabled();
  await submit(page, 'Cancel');
  expect(await app.call('workspace.open', null)).toMatchObject({ empty: true, history: { undo: null } });
});
