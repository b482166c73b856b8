import { Checkbox, TextInput } from '@mantine/core';
import { PlayfieldError, type Schema } from '@playfield/sdk';
import { type ReactNode, useState } from 'react';
import { storeSignIn } from '../api/stored-sign-in';
import type { Bind } from '../forms/form';

interface ExtraSteps {
  /** Gives whether the user is now signed in; if not, `fields` has something to ask. */
  readonly attempt: (signIn: Promise<Schema<'SignIn'>>) => Promise<boolean>;
  readonly fields: (bind: Bind) => ReactNode;
}

/** What a sign-in may ask for on top: a second factor's `code`, or consent to `reactivate`. */
export function useExtraSteps(): ExtraSteps {
  const [needsCode, setNeedsCode] = useState(false);
  const [deactivated, setDeactivated] = useState(false);
  return {
    attempt: async (signIn) => {
      try {
        storeSignIn(await signIn);
        return true;
      } catch (error) {
        const code = error instanceof PlayfieldError && error.code;
        if (code === 'DEACTIVATED') setDeactivated(true);
        if (code !== 'SECOND_FACTOR_REQUIRED' || needsCode) throw error;
        setNeedsCode(true);
        return false;
      }
    },
    fields: (bind) => (
      <>
        {needsCode && (
          <TextInput
            label="Code"
            description="From your authenticator app, or one of your recovery codes"
            size="md"
            autoComplete="one-time-code"
            autoCapitalize="none"
            autoFocus
            {...bind('code')}
          />
        )}
        {deactivated && (
          <Checkbox label="Reactivate my account" {...bind('reactivate', { type: 'checkbox' })} />
        )}
      </>
    ),
  };
}
