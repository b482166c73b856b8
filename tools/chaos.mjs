import './build.mjs';

const { loadTool } = await import('./steps/bundle.mjs');
await loadTool('chaos', 'apps/bench/src/chaos/main.ts');
