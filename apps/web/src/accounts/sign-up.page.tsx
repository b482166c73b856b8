import { Anchor, Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { api } from '../api/api';
import { storeSignIn } from '../api/stored-sign-in';
import { useApi } from '../api/use-api';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { AccountCard } from './account-card';
import { useWayBack } from './use-way-back';

export function SignUpPage(): ReactNode {
  const invite = useSearchParams()[0].get('invite') ?? '';
  const inviteOnly = useApi('auth.getRegistrationPolicy', {}).data?.invite_only;
  const { fields, onSubmit, sending, problem } = useApiForm(
    { username: '', email: '', password: '', invite_code: invite },
    async (values) =>
      storeSignIn(await api.auth.register({ ...values, invite_code: values.invite_code || null })),
  );
  const lead = (
    <>
      Have one already?{' '}
      <Anchor component={Link} to="/sign-in" state={useWayBack()} underline="always">
        Sign in
      </Anchor>
    </>
  );

  return (
    <AccountCard title="Create an account" lead={lead}>
      <form onSubmit={onSubmit} noValidate>
        <Stack>
          <TextInput
            label="Username"
            description="The name that others see beside your scores and games"
            size="md"
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
            {...fields.getInputProps('username')}
          />
          <TextInput
            label="E-mail"
            type="email"
            size="md"
            autoComplete="email"
            {...fields.getInputProps('email')}
          />
          <PasswordInput
            label="Password"
            description="At least 8 characters"
            size="md"
            autoComplete="new-password"
            {...fields.getInputProps('password')}
          />
          {(inviteOnly || invite) && (
            <TextInput label="Invite code" size="md" {...fields.getInputProps('invite_code')} />
          )}
          <Problem>{problem}</Problem>
          <Button type="submit" size="md" mt="xs" loading={sending}>
            Create account
          </Button>
        </Stack>
      </form>
    </AccountCard>
  );
}
