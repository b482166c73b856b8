// What the game and its server say to each other, as JSON over a WebSocket.

export type PlayerMessage =
  { type: 'join'; ticket: string } | { type: 'start' } | { type: 'finish'; hops: number[] };

export type ServerMessage =
  | { type: 'welcome'; name: string }
  | { type: 'started'; seed: number }
  | { type: 'ranked'; score: number; best: number; rank: number };
