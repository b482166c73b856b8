import { GAME } from './games';

type Prefixes = Readonly<Record<string, string>>;

const EVERYWHERE: Prefixes = {
  DM: 'DeathMatch',
  'DM-1ON1': '1 on 1',
  'DM-1V1': '1 on 1',
  CTF: 'Capture The Flag',
  CTF4: 'Multi-Team CTF',
  CTFM: 'Multi-Team CTF',
  MCTF: 'Multi-Team CTF',
  DOM: 'Domination',
  AS: 'Assault',
  BR: 'Bombing Run',
  ONS: 'Onslaught',
  VCTF: 'Vehicle CTF',
  WAR: 'Warfare',
  JB: 'Jailbreak',
  SP: 'Single Player',
  DK: 'DarkMatch',
  INF: 'Infiltration',
  'RA-': 'Rocket Arena',
  KF: 'Killing Floor',
  XMP: 'XMP',
  UW: 'UnWheel',
  SCR: 'Soccer Tournament',
};

const UT99: Prefixes = {
  ...EVERYWHERE,
  MH: 'Monster Hunt',
  MA: 'Monster Arena',
  BT: 'BunnyTrack',
  'CTF-BT': 'BunnyTrack',
  TO: 'Tactical Ops',
  SW: 'Tactical Ops',
};
const UT2004: Prefixes = { ...EVERYWHERE, DOM: 'Double Domination' };

/** The gametype that a map's name announces. The longest prefix wins. */
export function gametypeOf(map: string, game: string): string | undefined {
  const prefixes = game === GAME.ut99 ? UT99 : game === GAME.ut2004 ? UT2004 : EVERYWHERE;
  const prefix = longestPrefix(map, prefixes);
  if (prefix === 'DM' && /1on1/i.test(map)) return '1 on 1';
  return prefix && prefixes[prefix];
}

/** `DM-Deck` is filed under D, not for its prefix, and `Mansion` under M. */
export function withoutGametypePrefix(map: string): string {
  const prefix = longestPrefix(map, UT99)?.replace(/-$/, '') ?? '';
  const rest = map.slice(prefix.length);
  return /^[^a-z]/.test(rest) ? rest : map;
}

function longestPrefix(map: string, prefixes: Prefixes): string | undefined {
  const name = map.toUpperCase();
  return Object.keys(prefixes)
    .filter((prefix) => name.startsWith(prefix))
    .sort((a, b) => b.length - a.length)[0];
}
