/** The games' names as records store them. */
export const GAME = {
  unreal: 'Unreal',
  unreal2: 'Unreal 2',
  rune: 'Rune',
  ut99: 'Unreal Tournament',
  ut2003: 'Unreal Tournament 2003',
  ut2004: 'Unreal Tournament 2004',
  ut3: 'Unreal Tournament 3',
} as const;

const SHORT_NAMES: Readonly<Record<string, string>> = {
  ut: GAME.ut99,
  ut99: GAME.ut99,
  ut2003: GAME.ut2003,
  ut2k3: GAME.ut2003,
  ut2004: GAME.ut2004,
  ut2k4: GAME.ut2004,
  ut3: GAME.ut3,
};

/** The stored name of a game that someone typed, such as `ut99`. Any other name stays as it is. */
export function gameNamed(typed: string): string {
  const folded = typed.trim().toLowerCase();
  const full = Object.values(GAME).find((name) => name.toLowerCase() === folded);
  return full ?? (Object.hasOwn(SHORT_NAMES, folded) ? String(SHORT_NAMES[folded]) : typed.trim());
}
