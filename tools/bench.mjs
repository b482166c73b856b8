import './build.mjs';

const { bundleTool, loadTool } = await import('./steps/bundle.mjs');
await bundleTool('bare-podium', 'apps/bench/src/leaderboards/bare-podium.ts');
await loadTool('bench', 'apps/bench/src/main.ts');
