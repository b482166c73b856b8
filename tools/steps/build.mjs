import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { root, unlessDone } from './stamp.mjs';

const NOT_SHIPPED = ['bench', 'e2e', 'web'];
const SHARED_INPUTS = ['package-lock.json', 'tsconfig.base.json', 'tools/steps'];

const LOADER = 'libs/launcher/src/processes/program.main.ts';
const PROGRAM = {
  minifyWhitespace: true,
  lineLimit: 200,
  // The loader gives a program `require` alone.
  supported: { 'dynamic-import': false },
};

/** Brings `dist` up to date. A part whose sources have not changed is left as it is. */
export async function build() {
  await buildPrograms();
  await buildWeb();
  await buildExamples();
}

function buildPrograms() {
  const apps = readdirSync(join(root, 'apps')).filter(
    (app) => !NOT_SHIPPED.includes(app) && existsSync(join(root, 'apps', app, 'project.json')),
  );
  const inputs = [...SHARED_INPUTS, '.swcrc', 'libs', ...apps.map((app) => `apps/${app}`)];
  return unlessDone('dist/.programs', inputs, async () => {
    console.error('Building the platform…');
    const { bundle, bundleSdk } = await import('./bundle.mjs');
    const mains = apps.map((app) => [app === 'cli' ? 'playfield' : app, `apps/${app}/src/main.ts`]);
    const others = {
      compact: 'apps/cli/src/compact.ts',
      inspector: 'libs/formats/src/inspector/inspector.main.ts',
    };
    const programs = { ...Object.fromEntries(mains), ...others };
    rmSync(join(root, 'dist/bundles'), { recursive: true, force: true });
    await bundle(programs, 'dist/bundles', PROGRAM);
    for (const name of Object.keys(programs)) makeAscii(join(root, `dist/bundles/${name}.js`));
    await bundle(Object.fromEntries(Object.keys(programs).map((name) => [name, LOADER])), 'dist');
    chmodSync(join(root, 'dist/playfield.js'), 0o755);
    await bundleSdk('dist/sdk', 'playfield', { minify: true });
    copyDocsPage();
  });
}

/**
 * A process holds its source in memory, at twice the size if one character is beyond Latin-1.
 * esbuild escapes them all, but for those in regular expressions and tagged templates.
 */
function makeAscii(path) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

function buildWeb() {
  const inputs = [...SHARED_INPUTS, 'apps/web', 'libs/sdk/src', 'libs/themes/src'];
  return unlessDone('dist/.web', inputs, async () => {
    console.error('Building the web app…');
    // In a process of its own, since Vite sets NODE_ENV and keeps its memory.
    const vite = join(root, 'node_modules/vite/bin/vite.js');
    execFileSync(process.execPath, [vite, 'build', '--logLevel', 'warn'], {
      cwd: join(root, 'apps/web'),
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: 'inherit',
    });
  });
}

function buildExamples() {
  const inputs = [...SHARED_INPUTS, 'examples', 'libs/sdk/src'];
  return unlessDone('dist/.examples', inputs, async () => {
    console.error('Building the examples…');
    const { bundleExamples } = await import('./examples.mjs');
    await bundleExamples();
  });
}

function copyDocsPage() {
  cpSync(join(root, 'apps/gateway/docs-page'), join(root, 'dist/docs'), { recursive: true });
  for (const file of ['swagger-ui.css', 'swagger-ui-bundle.js', 'LICENSE']) {
    cpSync(join(root, 'node_modules/swagger-ui-dist', file), join(root, 'dist/docs', file));
  }
}
