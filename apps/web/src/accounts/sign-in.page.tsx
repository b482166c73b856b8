import { Anchor, Button, Divider, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { platformQuery } from '../api/platform.query';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { AccountCard } from './account-card';
import { useExtraSteps } from './use-extra-steps';
import { useWayBack } from './use-way-back';

export function SignInPage(): ReactNode {
  const demoPlayer = useQuery(platformQuery).data?.demo_player;
  const steps = useExtraSteps();
  const { fields, onSubmit, send, sending, problem } = useApiForm(
    { login: '', password: '', code: '', reactivate: false },
    ({ code, ...rest }) => steps.attempt(api.auth.login({ ...rest, code: code || undefined })),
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
          {steps.fields(fields.getInputProps)}
          <Anchor component={Link} to="/account/recover" size="sm" mr="auto">
            Forgot your password?
          </Anchor>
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
            onClick={() => send({ ...demoPlayer, code: '', reactivate: false })}
          >
            Continue as {demoPlayer.login}
          </Button>
        </>
      )}
    </AccountCard>
  );
}
