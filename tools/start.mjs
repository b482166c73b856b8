import './build.mjs';

// In this very process, so that the one which gets Ctrl-C is the launcher.
process.argv.splice(2, 0, 'start');
await import('../dist/playfield.js');
