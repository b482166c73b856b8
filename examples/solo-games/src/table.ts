const status = document.getElementById('status') as HTMLElement;
const start = document.getElementById('start') as HTMLButtonElement;

export const tiles: HTMLButtonElement[] = Array.from({ length: 16 }, (_, index) => {
  const tile = document.createElement('button');
  tile.ariaLabel = `Tile ${index + 1}`;
  return tile;
});
document.getElementById('tiles')?.append(...tiles);

export function say(text: string): void {
  status.textContent = text;
}

/** Plays a run for each press of Start, and hands its score to the portal. */
export function offer(rules: string, run: () => Promise<number>): void {
  say(rules);
  start.onclick = async () => {
    start.disabled = true;
    const score = await run();
    for (const tile of tiles) tile.onclick = null;
    say(`${score} points`);
    start.disabled = false;
    window.parent.postMessage({ event_type: 'game_run_end', score }, '*');
  };
}
