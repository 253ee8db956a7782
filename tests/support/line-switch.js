/** Gives the function that takes a page of Chromium's offline, or brings it back. The page is online again once the test is over. */
export async function lineSwitchOf(page) {
  const devtools = await page.createCDPSession();
  await devtools.send('Network.enable');
  onTestFinished(() => devtools.detach());
  return async (offline) => {
    await devtools.send('Network.emulateNetworkConditions', {
      offline,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
    await page.waitForFunction((isOffline) => navigator.onLine !== isOffline, {}, offline);
  };
}
