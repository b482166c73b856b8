import { rallySport } from '../rallysport/rules';
import { unrealRules } from '../unreal/unreal-rules';
import type { GameRules } from './game-rules';

/** The first that recognises an upload inspects it. */
export const GAMES: readonly GameRules[] = [rallySport, unrealRules];
