import { PasswordInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Account } from '../accounts/use-user';
import { ask } from '../dialogs/ask';
import type { Bind } from '../forms/form';

interface Proof {
  readonly password: string;
  readonly code: string | undefined;
}

interface Question<More> {
  readonly title: string;
  readonly text?: string;
  readonly action: string;
  readonly done?: string;
  readonly danger?: boolean;
  readonly initial?: More;
  readonly fields?: (bind: Bind) => ReactNode;
  readonly submit: (values: More & Proof) => Promise<unknown>;
}

/** Asks for the password, and the code where there is one, before a change that could cost the account. */
export function askWithProof<More extends Record<string, string>>(
  user: Account,
  question: Question<More>,
): void {
  const { initial, fields, submit, ...rest } = question;
  ask({
    ...rest,
    initial: { ...(initial as More), password: '', code: '' },
    submit: (values) => submit({ ...values, code: values.code || undefined }),
    fields: (bind) => (
      <>
        {!user.guest && (
          <PasswordInput
            label="Current password"
            autoComplete="current-password"
            data-autofocus
            {...bind('password')}
          />
        )}
        {user.second_factor && (
          <TextInput
            label="Code"
            description="From your authenticator app, or a recovery code"
            autoComplete="one-time-code"
            {...bind('code')}
          />
        )}
        {fields?.(bind)}
      </>
    ),
  });
}
