import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, type App } from './fixture.ts';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });

export async function goTo(page: Page, screen: 'Plan' | 'Customers' | 'Fleet' | 'Settings') {
  await button(page.getByRole('navigation'), screen).click();
}

export async function ordersGrid(page: Page) {
  await goTo(page, 'Plan');
  await page.getByRole('tab', { name: 'Orders' }).click();
  return gridOf(page, 'Orders');
}

export function gridOf(page: Page, name: string) {
  const grid = page.getByRole('grid', { name });
  const header = (title: string) => button(grid, title);
  const row = (label: string) => grid.getByRole('row').filter({ has: field(page, `Select ${label}`) });
  return Object.assign(grid, {
    header,
    row,
    /** The names in sight, from the top. */
    names: grid.locator('[role=row]:has([role=gridcell] [type=checkbox]) > :nth-child(2)'),
    blankLine: grid.getByText('Type or paste to add'),
    async cell(label: string, title: string) {
      const index = await header(title).evaluate((element) => {
        const cell = element.parentElement!;
        return [...cell.parentElement!.children].indexOf(cell);
      });
      return row(label).getByRole('gridcell').nth(index);
    },
  });
}

/** Types into the fields of a form, or chooses in them, by label. */
export async function fill(form: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(form, label);
    if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption({ label: value });
    else {
      await control.fill(value);
      await control.blur();
    }
  }
}

export async function submit(page: Page, name: string) {
  await button(page.getByRole('dialog'), name).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function dayAction(page: Page, name: string) {
  await button(page, 'Day actions').click();
  await page.getByRole('menuitem', { name }).click();
}

/** Another day comes on screen only once its records have arrived. */
export async function expectDay(page: Page, date: string) {
  await expect(button(page.getByRole('banner'), new RegExp(`^\\w+ ${Number(date.slice(8))} \\w+`))).toBeVisible();
}

/** What the backend holds, to poll. */
export const stored = (app: App) => ({
  customers: async () => (await app.call('customers.list', null)).customers,
  depots: async () => (await app.call('workspace.open', null)).depots,
  vehicles: async () => (await app.call('workspace.open', null)).vehicles,
  settings: async () => (await app.call('workspace.open', null)).settings,
  day: (date = app.today) => app.call('day.open', { date }),
  orders: async (date = app.today) => (await app.call('day.open', { date })).orders,
});

export const daysAfter = (date: string, days: number) =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

/** Takes a picture in each theme, and fails on a serious fault of accessibility. */
export async function inspect(app: App, page: Page, name: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await app.shot(`${name}-${colorScheme}`);
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ['violations'] })
      .setLegacyMode()
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const found = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
}
