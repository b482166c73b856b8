import { Controller } from '@nestjs/common';
import {
  DomainError,
  getSyncedSettings,
  MAX_SETTINGS_BYTES,
  mergeSyncedSettings,
  type Nothing,
  type SyncedSettings,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

@Controller()
export class SyncedSettingsController {
  constructor(private readonly db: DataSource) {}

  @Handles(getSyncedSettings)
  async get(_: Nothing, { userId }: UserCaller): Promise<SyncedSettings> {
    return (
      (await firstRow<SyncedSettings>(this.db, 'SELECT settings FROM profiles WHERE user_id = $1', [
        userId,
      ])) ?? { settings: {} }
    );
  }

  @Handles(mergeSyncedSettings)
  merge(changes: SyncedSettings, { userId }: UserCaller): Promise<SyncedSettings> {
    return this.db.transaction(async (tx) => {
      const current = await onlyRow<SyncedSettings>(
        tx,
        'INSERT INTO profiles (user_id) VALUES ($1) ON CONFLICT (user_id) DO UPDATE SET updated_at = now() RETURNING settings',
        [userId],
      );
      const merged = Object.entries({ ...current.settings, ...changes.settings });
      const settings = Object.fromEntries(merged.filter(([, value]) => value !== null));
      const json = JSON.stringify(settings);
      if (Buffer.byteLength(json) > MAX_SETTINGS_BYTES) {
        throw new DomainError(
          'PAYLOAD_TOO_LARGE',
          `Your settings would be over ${MAX_SETTINGS_BYTES / 1024} KiB. Remove some.`,
        );
      }
      await tx.query('UPDATE profiles SET settings = $2 WHERE user_id = $1', [userId, json]);
      return { settings };
    });
  }
}
