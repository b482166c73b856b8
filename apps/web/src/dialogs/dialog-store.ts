import type { ReactNode } from 'react';

export interface Dialog {
  readonly id: number;
  readonly title: string;
  readonly body: ReactNode;
  readonly wide?: boolean;
}

const listeners = new Set<() => void>();
let shown: Dialog | undefined;
let opened = 0;

/** There is one dialog at a time: this one takes the place of any that is open. */
export function openDialog(title: string, body: ReactNode, wide?: boolean): void {
  show({ id: ++opened, title, body, wide });
}

/** With an id, closes that dialog only, and leaves one that has replaced it. */
export function closeDialog(id: number | undefined = shown?.id): void {
  if (shown && shown.id === id) show(undefined);
}

export function readDialog(): Dialog | undefined {
  return shown;
}

export function watchDialog(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function show(dialog: Dialog | undefined): void {
  shown = dialog;
  for (const listener of listeners) listener();
}
