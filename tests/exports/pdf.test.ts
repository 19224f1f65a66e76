import { describe, expect, test } from 'vitest';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import { planFile } from '../../main/exports/plan-file.ts';
import { kg, longRoute, order, planned, smallDay, van } from './days.ts';
import { pageSizeOf, pagesOf } from './pdf-text.ts';

const pages = async (source: PlanExport) => pagesOf((await planFile(source, 'pdf')).bytes);

describe('the PDF', { timeout: 60_000 }, () => {
  test('has a summary, a page for the driver and one for the warehouse', async () => {
    const [summary, route, loading, ...more] = await pages(smallDay({ phone: '555 0100', notes: 'Back door' }));
    expect(more).toEqual([]);
    expect(summary).toMatch(/2 planned · 1 unplanned.*Customer C.*4,100 kg/);
    expect(route).toContain('Route sheet · Tuesday, 22 December 2026');
    expect(route).toContain('1 08:10 Customer A A Tel. 555 0100 300 kg 200 kg ▸ Back door');
    expect(route).toContain('2 08:30 Customer B B 200 kg 80.5 kg 80.5 kg');
    expect(route).toContain('estimated');
    expect(loading).toMatch(/Customer B.*Customer A.*Total 500 kg/);
  });

  test('keeps each of 60 long rows on one page, under a header, in three scripts', async () => {
    const { bytes, warning } = await planFile(longRoute(), 'pdf');
    const route = (await pagesOf(bytes)).filter((page) => page.includes('Route sheet'));
    expect(warning).toBeNull();
    expect(route.length).toBeGreaterThan(3);
    route.forEach((page, index) => {
      expect(page).toContain('# Arrival Stop Unload Collect Load after');
      expect(page).toContain(`Page ${index + 1} of ${route.length}`);
    });
    for (let stop = 1; stop <= 60; stop++) {
      const whole = new RegExp(` ${stop} \\d\\d:\\d\\d .* N${100 + stop} .*END${100 + stop}`);
      expect(route.filter((page) => whole.test(page))).toHaveLength(1);
    }
    for (const word of ['Großmünster', 'Παράδεισος', 'Белые Ночи', 'Zażółć Łódź']) expect(route[0]).toContain(word);
  });

  test('loses no stop to a text that is longer than a page', async () => {
    const [word, lines] = ['W'.repeat(5000), 'line\n'.repeat(5000)];
    const huge = { name: word, address: word, phone: word, notes: lines + word, delivery: kg(1) };
    const orders = [order('first', 1, huge), order('second', 2, huge)];
    const text = await pages(planned({ orders, vehicles: [van({ name: word, driver: word })] }, ['first', 'second']));
    expect(text.join(' ')).toMatch(/1 08:01 W.* 2 08:12 W.*End at Yard/);
  });

  test.each(['北京烤鸭', 'מאפייה', 'مخبز', 'ร้านอาหาร'])('points to the print view for %s', async (name) => {
    const { bytes, warning } = await planFile(smallDay({ name }), 'pdf');
    expect(warning).toContain(name);
    expect(warning).toContain('print view');
    expect((await pagesOf(bytes))[1]).toContain('Some letters on this sheet could not be drawn');
  });

  test('prints markup and formulas as they are', async () => {
    const [, route] = await pages(smallDay({ name: '<img src=x>', notes: '=1+1' }, { name: '</svg>' }));
    expect(route).toMatch(/<\/svg>.*<img src=x>.*=1\+1/);
  });

  test.each([
    ['A4', 595, 842],
    ['Letter', 612, 792],
  ] as const)('is %s on request', async (paper, width, height) => {
    const source = smallDay();
    const { bytes } = await planFile({ ...source, settings: { ...source.settings, paper } }, 'pdf');
    expect(await pageSizeOf(bytes)).toEqual([width, height]);
  });
});
