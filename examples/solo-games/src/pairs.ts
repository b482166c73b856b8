import { offer, say, tiles } from './table';

const FACES = [...'♠♥♦♣★●▲■'];

offer('Find the eight pairs in as few turns as you can', () => {
  const deck = [...FACES, ...FACES];
  let open: HTMLButtonElement[] = [];
  let turns = 0;
  let found = 0;
  return new Promise((resolve) => {
    for (const tile of tiles) {
      const [face = ''] = deck.splice(Math.floor(Math.random() * deck.length), 1);
      show(tile, '');
      tile.onclick = () => {
        if (open.length === 2) for (const wrong of open.splice(0)) show(wrong, '');
        if (tile.textContent) return;
        show(tile, face);
        if (open.push(tile) === 1) return;
        say(`Turn ${++turns}`);
        if (open[0]?.textContent !== face) return;
        open = [];
        if (++found === FACES.length) resolve(Math.round(8_000 / turns));
      };
    }
  });
});

function show(tile: HTMLButtonElement, face: string): void {
  tile.textContent = face;
  tile.classList.toggle('lit', face !== '');
}
