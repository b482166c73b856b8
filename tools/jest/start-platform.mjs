import { loadTool } from '../steps/bundle.mjs';

/** Starts the platform that the end-to-end tests share. They find it through a variable. */
export default async function startPlatform() {
  const { provideChromium } = await loadTool('chromium', 'libs/testing/src/provide-chromium.ts');
  await provideChromium();
  const { shareTestPlatform } = await loadTool('testing', 'libs/testing/src/test-platform.ts');
  globalThis.testPlatform = await shareTestPlatform();
}
