import { spiralDay } from '../support/seed.ts';
import { expect, test } from './fixture.ts';

test('the page runs no script but its own', async ({ app, page }) => {
  await app.seed(spiralDay(app.today));
  await app.open();
  await app.shot('shell');
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "taken"' }));
  });
  await expect.poll(() => app.errors.join()).toContain('Content Security Policy');
  await expect(page).not.toHaveTitle('taken');
  app.errors.length = 0;
});
