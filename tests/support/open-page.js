/** A new page, whose uncaught errors fail the test. */
export async function openPage(browser) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => reportError(error));
  return page;
}
