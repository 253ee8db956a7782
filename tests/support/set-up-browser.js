import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';
import { findBrowser } from './find-browser.js';

export default async function setUp(project) {
  const { browser, build, alias } = project.getProvidedContext();
  project.provide('executablePath', await findBrowser(browser));
  const kit = fileURLToPath(new URL('page-kit.js', import.meta.url));
  project.provide('kit', await bundle(kit, { development: build === 'development', alias }));
}
