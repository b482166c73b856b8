// Writes the files that are generated from the contracts and the settings.
// With --check, fails if one is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { install } from './steps/install.mjs';
import { root } from './steps/stamp.mjs';

await install();
const { bundleTool, loadTool } = await import('./steps/bundle.mjs');
const { sdkSources } = await import('./generators/sdk.mjs');

const { limitsPage } = await import('./generators/limits.mjs');
const { settingsPage } = await import('./generators/settings.mjs');

const printer = await bundleTool('print-document', 'apps/gateway/src/openapi/print-document.ts');
const openApi = execFileSync(process.execPath, [printer], { encoding: 'utf8', maxBuffer: 2 ** 26 });
const settings = await loadTool('settings', 'libs/service/src/settings/reference.ts');
const contracts = await loadTool('contracts', 'libs/contracts/src/index.ts');
const files = {
  'libs/sdk/openapi.json': openApi,
  ...(await sdkSources(JSON.parse(openApi))),
  'docs/limits.md': limitsPage(contracts, settings.describeSettings()),
  'docs/settings.md': settingsPage(settings.describeSettings()),
};

for (const [name, text] of Object.entries(files)) {
  const path = join(root, name);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is stale. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
