import { Anchor, Button, Divider, PasswordInput, Stack, TextInput } from '@mantine/core';
import { PlayfieldError } from '@playfield/sdk';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { platformQuery } from '../api/platform.query';
import { storeSignIn } from '../api/stored-sign-in';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { AccountCard } from './account-card';
import { useWayBack } from './use-way-back';

export function SignInPage(): ReactNode {
  const demoPlayer = useQuery(platformQuery).data?.demo_player;
  const [needsCode, setNeedsCode] = useState(false);
  const { fields, onSubmit, send, sending, problem } = useApiForm(
    { login: '', password: '', code: '' },
    async ({ code, ...credentials }) => {
      try {
        storeSignIn(await api.auth.login({ ...credentials, code: code || undefined }));
      } catch (error) {
        const asksForCode =
          error instanceof PlayfieldError && error.code === 'SECOND_FACTOR_REQUIRED';
        if (!asksForCode || needsCode) throw error;
        setNeedsCode(true);
      }
    },
  );
  const lead = (
    <>
      New here?{' '}
      <Anchor component={Link} to="/sign-up" state={useWayBack()} underline="always">
        Create an account
      </Anchor>
    </>
  );

  return (
    <AccountCard title="Sign in" lead={lead}>
      <form onSubmit={onSubmit}>
        <Stack>
          <TextInput
            label="Username or e-mail"
            size="md"
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
            required
            withAsterisk={false}
            {...fields.getInputProps('login')}
          />
          <PasswordInput
            label="Password"
            size="md"
            autoComplete="current-password"
            required
            withAsterisk={false}
            {...fields.getInputProps('password')}
          />
          {needsCode && (
            <TextInput
              label="Code"
              description="From your authenticator app, or one of your recovery codes"
              size="md"
              autoComplete="one-time-code"
              autoCapitalize="none"
              autoFocus
              required
              withAsterisk={false}
              {...fields.getInputProps('code')}
            />
          )}
          <Problem>{problem}</Problem>
          <Button type="submit" size="md" mt="xs" loading={sending}>
            Sign in
          </Button>
        </Stack>
      </form>
      {demoPlayer && (
        <>
          <Divider label="This is a demo" />
          <Button
            variant="light"
            size="md"
            disabled={sending}
            onClick={() => send({ ...demoPlayer, code: '' })}
          >
            Continue as {demoPlayer.login}
          </Button>
        </>
      )}
    </AccountCard>
  );
}
