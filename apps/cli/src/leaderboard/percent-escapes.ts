import type { SheetEntry } from '@playfield/formats';
import { SetupError } from '@playfield/service';

/** A name with a stray `%`, such as `100%`, came in a body and was never encoded. */
export function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function hasEscapes(name: string): boolean {
  return name.includes('%') && decodeName(name) !== name;
}

/** Two boards that decode to one name would be merged, and one's scores would replace the other's. */
export function checkAlone(board: string, boards: string[]): void {
  if (!hasEscapes(board)) return;
  const name = decodeName(board);
  const other = boards.find((one) => one !== board && decodeName(one) === name);
  if (other !== undefined)
    throw new SetupError(`"${other}" decodes to the same name. Merge them first.`);
}

export function decodeIds(entries: SheetEntry[]): SheetEntry[] {
  const spellings = new Map<string, string>();
  return entries.map((entry) => {
    const user_id = decodeName(entry.user_id);
    const other = spellings.get(user_id);
    if (other !== undefined) {
      throw new SetupError(`"${other}" and "${entry.user_id}" decode to one id. Remove one first.`);
    }
    spellings.set(user_id, entry.user_id);
    return { ...entry, user_id };
  });
}
