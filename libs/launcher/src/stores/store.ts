import { deriveKey } from '@playfield/service';
import type { DataFolder } from '../data-folder';
import type { Supervisor } from '../processes/supervisor';

/** What starting one of the launcher's own stores takes. Each start gives the store's URL. */
export interface StoreContext {
  readonly data: DataFolder;
  readonly supervisor: Supervisor;
  /** The `cache` setting. */
  readonly cache?: string;
  readonly onProgress: (message: string) => void;
}

export function storePassword(data: DataFolder, store: string): string {
  return deriveKey(data.secrets().stores, store).toString('hex');
}
