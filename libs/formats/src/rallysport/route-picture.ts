import type { Pixels } from '../inspection/game-rules';

const UNITS_PER_TILE = 16;
const PICTURE_SIDE = 256;
const [GROUND, LINE] = ['1c1830', 'ffd75e'];

/** The computer driver's route as one closed polygon, or a placeholder where there is none. */
export function routeSvg(side: number, route: readonly number[][]): string {
  const size = side * UNITS_PER_TILE;
  const shape =
    route.length < 2
      ? `<text x="50%" y="52%" text-anchor="middle" font-family="sans-serif" font-size="${size / 12}" fill="#a29dbb">No route</text>`
      : `<polygon points="${route.map((point) => point.join()).join(' ')}" fill="none" stroke="#${LINE}" stroke-width="${size / 64}" stroke-linejoin="round"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" role="img" aria-label="The route"><rect width="100%" height="100%" fill="#${GROUND}"/>${shape}</svg>`;
}

/** The same route as pixels, for the archive's screenshots. */
export function routePixels(side: number, route: readonly number[][]): Pixels {
  const rgb = Buffer.alloc(PICTURE_SIDE * PICTURE_SIDE * 3, GROUND, 'hex');
  const place = (value: number): number =>
    Math.min(Math.floor((value * PICTURE_SIDE) / (side * UNITS_PER_TILE)), PICTURE_SIDE - 2);
  for (const [index, [x = 0, y = 0]] of route.entries()) {
    const [lastX = 0, lastY = 0] = route.at(index - 1) ?? [];
    for (let part = 0; part < 1; part += 1 / 64) {
      const at = place(y + (lastY - y) * part) * PICTURE_SIDE + place(x + (lastX - x) * part);
      for (const row of [at, at + PICTURE_SIDE]) rgb.write(LINE + LINE, row * 3, 'hex');
    }
  }
  return { width: PICTURE_SIDE, height: PICTURE_SIDE, rgb };
}
