import { TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { api } from '../api/api';
import { isRefusal } from '../api/failures';
import { ask } from '../dialogs/ask';
import { refuseField } from '../forms/refusals';

/** For a form with a `username` field. */
export async function userNamed(username: string): Promise<Schema<'PublicUser'>> {
  if (!username.trim()) throw refuseField('username', 'Enter a username.');
  return api.auth.lookUpUser({ username }).catch((error: unknown) => {
    throw isRefusal(error) ? refuseField('username', error.message) : error;
  });
}

interface Question {
  readonly title: string;
  readonly text?: string;
  readonly action: string;
  readonly done?: string;
  readonly submit: (user: Schema<'PublicUser'>, key: string) => Promise<unknown> | void;
}

export function askForUser({ submit, ...question }: Question): void {
  ask({
    ...question,
    initial: { username: '' },
    submit: async ({ username }, key) => submit(await userNamed(username), key),
    fields: (bind) => (
      <TextInput label="Username" autoCapitalize="none" data-autofocus {...bind('username')} />
    ),
  });
}
