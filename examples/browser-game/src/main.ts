import { Connection } from './connection';
import { Run, RUN_TICKS, SHIELDS, TICKS_PER_SECOND } from './rules';
import { Scene } from './scene';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** So that a last frantic tap does not start the next run. */
const PAUSE_AFTER_RUN_MS = 700;

const scene = new Scene(document.querySelector('canvas') as HTMLCanvasElement);
let connection: Connection | undefined;
let run = new Run(7);
let phase: 'waiting' | 'ready' | 'flying' = 'waiting';
let clock = 0;

function show(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}

function enter(next: typeof phase): void {
  document.body.className = phase = next;
}

/** Without a server the game still plays, as practice. */
function practise(reason: unknown): undefined {
  show('status', `Practice mode. ${(reason as Error).message}`);
  return (connection = undefined);
}

async function connect(): Promise<void> {
  if (connection?.isOpen) return;
  connection = await Connection.open().catch(practise);
  if (connection) show('status', `Flying as ${connection.name}. Runs are ranked.`);
}

async function launch(): Promise<void> {
  enter('waiting');
  await connect();
  const started = await connection?.start().catch(practise);
  run = new Run(started?.seed ?? Date.now());
  enter('flying');
}

async function land(): Promise<void> {
  enter('waiting');
  show('title', `${run.score} points`);
  show('help', run.shields > 0 ? 'You flew the whole minute!' : 'Out of shields.');
  const ranked = await connection?.finish(run.hops).catch(practise);
  if (ranked) show('status', `Your best is ${ranked.best}, at rank ${ranked.rank}.`);
  setTimeout(() => enter('ready'), PAUSE_AFTER_RUN_MS);
}

function press(): void {
  if (phase === 'flying') run.hop();
  else if (phase === 'ready') void launch();
}

function frame(now: number): void {
  // A tab that was hidden goes on where it stopped.
  for (clock = Math.max(clock, now - 250); clock < now; clock += TICK_MS) {
    scene.step(run, phase === 'flying' ? run.step() : undefined);
    if (phase === 'flying' && run.over) void land();
  }
  scene.draw(run);
  show('score', String(run.score));
  show('multiplier', `×${run.multiplier}`);
  show('shields', '●'.repeat(run.shields).padEnd(SHIELDS, '○'));
  show('time', `${Math.ceil((RUN_TICKS - run.tick) / TICKS_PER_SECOND)} s`);
  requestAnimationFrame(frame);
}

addEventListener('pointerdown', press);
addEventListener('keydown', (event) => {
  if (!/^( |Enter|Arrow\w+)$/.test(event.key)) return;
  event.preventDefault();
  if (!event.repeat) press();
});
requestAnimationFrame(frame);
void connect().then(() => enter('ready'));
