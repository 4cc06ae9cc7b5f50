// Walking through a demo's pages.

/** Waits until nothing has been loading for a few looks in a row. */
export async function settle(page) {
  const busy = page.locator('.skeleton:visible, .progress:not([hidden]), [aria-busy=true]:visible');
  for (let looks = 0; looks < 3; looks++) {
    await page.waitForTimeout(60);
    await busy.first().waitFor({ state: 'detached' });
  }
}

/** Opens each route, and gives what `check` finds on them and what the console has said. */
export async function walk(page, routes: string[], check): Promise<string[]> {
  const found = [];
  for (const route of routes) {
    await page.locator('strato-admin').evaluate((admin, to) => admin.navigate(to), route);
    await settle(page);
    found.push(...(await check(page)).map((problem) => `${route}: ${problem}`));
  }
  return [...found, ...page.problems];
}

export const overflow = async (page) =>
  (await page.getByRole('main').evaluate((main) => main.scrollWidth > main.clientWidth))
    ? ['scrolls sideways']
    : [];
