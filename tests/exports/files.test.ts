import * as XLSX from '@e965/xlsx';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { posix, win32 } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { PlanFormat } from '../../app/api/exporting.ts';
import { distinctNames, safeName } from '../../app/formats/exports/names.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import { planJson } from '../../app/formats/exports/plan-json.ts';
import { planFile } from '../../main/exports/plan-file.ts';
import { kg, lateWithBreak, north, order, planned, smallDay, threeTrips } from './days.ts';

const FORMULAS = ['=1+1', '+423 555', '-2+3', '@SUM(A1)'];
const MARKUP = '<img src=x onerror=alert(1)> & "more"';

const textOf = async (source: PlanExport, format: PlanFormat, locale?: string) =>
  Buffer.from((await planFile(source, format, locale)).bytes).toString();
const csvRows = (text: string) => Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
const workbook = async (source: PlanExport) => XLSX.read((await planFile(source, 'xlsx')).bytes, { cellNF: true });

describe('CSV', () => {
  test('opens in Excel: a byte order mark, CRLF, and a row for each stop and unplanned order', async () => {
    const text = await textOf(smallDay({ name: 'Müller, "Zum Löwen"', notes: 'one\ntwo' }), 'csv');
    expect(text).toMatch(/^\uFEFFdate,vehicle,.*\r\n/);
    expect(csvRows(text)).toMatchObject([
      { kind: 'start', departure: '08:00', 'load after kg': '500' },
      { stop: '1', name: 'Müller, "Zum Löwen"', notes: 'one\ntwo', arrival: '08:10', 'unload kg': '300' },
      { stop: '2', 'collect kg': '80.5', 'load after kg': '80.5', 'leg km': '10' },
      { kind: 'end', arrival: '09:00' },
      { kind: 'unplanned', id: 'C', problems: expect.stringContaining('4,100 kg') },
    ]);
  });

  test.each([
    ['de-DE', ';200;80,5;'],
    ['de-CH', ';200;80.5;'],
    ['en-GB', ',200,80.5,'],
  ])('writes numbers as Excel reads them in %s', async (locale, figures) => {
    expect(await textOf(smallDay(), 'csv', locale)).toContain(figures);
  });

  test.each(FORMULAS)('keeps %s text', async (name) => {
    const [, row] = csvRows(await textOf(smallDay({ name }, { name }), 'csv'));
    expect(row).toMatchObject({ name: `'${name}`, vehicle: `'${name}` });
  });
});

describe('XLSX', () => {
  test('has a sheet for each vehicle, with real numbers and times', async () => {
    const { SheetNames, Sheets } = await workbook(smallDay());
    expect(SheetNames).toEqual(['Summary', 'Van', 'Unplanned']);
    const [, , b] = XLSX.utils.sheet_to_json<Record<string, number>>(Sheets.Van, { raw: true });
    expect(b).toMatchObject({ stop: 2, 'unload kg': 200, 'collect kg': 80.5 });
    expect([Sheets.Van.H1.v, Sheets.Van.H4]).toMatchObject(['arrival', { t: 'n', v: 8.5 / 24, w: '08:30' }]);
    expect(XLSX.utils.sheet_to_json(Sheets.Summary, { raw: false })).toMatchObject([
      { date: '2026-12-22', leaves: '08:00', ends: '09:00', km: '40', 'fullest %': '50' },
    ]);
  });

  test.each([...FORMULAS, MARKUP, '007'])('keeps %s text', async (name) => {
    const cells = Object.values<XLSX.CellObject>((await workbook(smallDay({ name }))).Sheets.Van);
    expect(cells.filter((cell) => cell.v === name)).toMatchObject([{ t: 's', z: '@' }]);
    expect(cells.filter((cell) => cell.f)).toEqual([]);
  });

  test.each([
    ['summary', 'summary (2)'],
    ['A/B: [1]*?', 'A B 1'],
    ['Tom & <Jerry>', 'Tom & Jerry'],
    ['x'.repeat(40), 'x'.repeat(31)],
  ])('turns the vehicle %s into a name that Excel takes', async (name, sheet) => {
    expect((await workbook(smallDay({}, { name }))).SheetNames[1]).toBe(sheet);
  });
});

describe('GPX and GeoJSON', () => {
  const bend = { latitude: 47.03, longitude: 9.6 };
  const onRoads = () => ({ ...smallDay(), roads: { legs: new Map([['Van', [[bend], null, null]]]) } });

  test('GPX keeps markup text, and drops what XML cannot hold', async () => {
    const gpx = await textOf(smallDay({ name: `${MARKUP}\u0001` }, { name: ']]></name>' }), 'gpx');
    expect(gpx).toContain('<name>1 &lt;img src=x onerror=alert(1)&gt; &amp; &quot;more&quot;</name>');
    const tags = new Set([...gpx.matchAll(/<(\w+)/g)].map((match) => match[1]));
    expect([...tags].sort()).toEqual(['desc', 'gpx', 'metadata', 'name', 'rte', 'rtept', 'wpt']);
    expect(gpx.match(/<rtept lat="47\.\d{6}" lon="9\.500000">/g)).toHaveLength(4);
  });

  test('GPX has a track where the roads are known', async () => {
    expect(await textOf(onRoads(), 'gpx')).toContain('<trkpt lat="47.030000" lon="9.600000">');
  });

  test('GeoJSON puts longitude first, follows the roads and holds the unplanned orders', async () => {
    const { features } = JSON.parse(await textOf(onRoads(), 'geojson'));
    const line = [north(0), bend, north(10), north(20), north(0)].map((at) => [at.longitude, at.latitude]);
    expect(features[0].geometry).toEqual({ type: 'LineString', coordinates: line });
    expect(features.at(-1)).toMatchObject({ properties: { kind: 'unplanned', id: 'C' } });
  });
});

describe('JSON', () => {
  test('a reload is a depot between two orders', () => {
    const { stops } = planJson(threeTrips().report).routes[0];
    expect(stops.map(({ id, load }) => `${id} ${load.kg}`).join(', ')).toBe(
      'Yard 1000, A 400, B 150, Yard 900, C 0, Yard 900, D 400, E 0, Yard 0',
    );
    expect(stops[3]).toMatchObject({ kind: 'depot', arrival: '09:00', departure: '09:20' });
  });

  test('shows lateness and breaks, and has no stop for an open end', () => {
    // 20 km at 1 each, and 5 minutes late at 2.
    expect(planJson(lateWithBreak().report)).toMatchObject({
      valid: true,
      cost: 30,
      routes: [
        { stops: [{ kind: 'depot' }, { lateMinutes: 5 }, { id: 'B', breaks: [{ start: '08:20', end: '08:50' }] }] },
      ],
    });
  });
});

describe('names of files and worksheets', () => {
  const piece = fc.constantFrom('..', '.', '/', '\\', 'C:', '\0', ' ', 'CON', 'nul.', '\u202E', '😀', 'a', 'A', "'");
  const nasty = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));

  test('no text leads out of the folder', async () => {
    const staysInside = fc.property(nasty, (text) => {
      const name = safeName(text, 31);
      expect(posix.dirname(posix.resolve('/out', name))).toBe('/out');
      expect(win32.dirname(win32.resolve('D:\\out', name))).toBe('D:\\out');
      expect(name).not.toMatch(/^(con|nul) *(\.|$)|\p{C}/iu);
    });
    await fc.assert(staysInside, { seed: 1, numRuns: 1000 });
  });

  test('equal texts get names that differ and fit', async () => {
    const differ = fc.property(nasty, (text) => {
      const names = distinctNames([text, text, text.toUpperCase()], 31);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(3);
      expect(Math.max(...names.map(({ length }) => length))).toBeLessThanOrEqual(31);
    });
    await fc.assert(differ, { seed: 1 });
  });
});

test('on a very large day the later unplanned orders get only the reasons that are quick to find', () => {
  const served = Array.from({ length: 1500 }, (_, index) => order(`S${index}`, 1));
  const left = ['A', 'B', 'C', 'D'].map((id) => order(id, 1, { delivery: kg(id === 'D' ? 1 : 4100) }));
  const { report } = planned(
    { orders: [...served, ...left] },
    served.map(({ id }) => id),
  );
  const [, , c, d] = planJson(report).unplanned;
  expect(c.message).toContain('4,100 kg');
  expect(d.message).toContain('a vehicle could serve it alone');
});
