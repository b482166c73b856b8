import type { Schema } from '@playfield/sdk';
import { api } from '../api/api';
import { confirm } from '../dialogs/ask';

export function askToUnfriend({ id, username }: Schema<'PublicUser'>): void {
  confirm({
    title: `Remove ${username} from your friends?`,
    submit: () => api.player.unfriend({ user_id: id }),
    action: 'Remove',
  });
}

export function askToBlock({ id, username }: Schema<'PublicUser'>): void {
  confirm({
    title: `Block ${username}?`,
    text: 'It ends your friendship, and stops requests, trades, gifts and comments between you.',
    submit: () => api.player.block({ user_id: id }),
    action: 'Block',
  });
}
