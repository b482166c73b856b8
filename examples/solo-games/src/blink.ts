import { offer, say, tiles } from './table';

const RUN_MS = 15_000;

offer('Hit the lit tile, as often as you can in 15 seconds', async () => {
  let score = 0;
  let lit = 0;
  function light(): void {
    lit = (lit + 1 + Math.floor(Math.random() * (tiles.length - 1))) % tiles.length;
    tiles.forEach((tile, index) => tile.classList.toggle('lit', index === lit));
    say(`${score} points`);
  }
  tiles.forEach((tile, index) => {
    tile.onclick = () => {
      score += index === lit ? 10 : -5;
      light();
    };
  });
  light();
  await new Promise((resolve) => setTimeout(resolve, RUN_MS));
  tiles[lit]?.classList.remove('lit');
  return score;
});
