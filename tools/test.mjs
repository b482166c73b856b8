import './build.mjs';

const { run } = await import('jest');
await run(process.argv.slice(2));
