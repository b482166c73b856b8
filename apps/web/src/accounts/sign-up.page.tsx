import { Anchor, Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { storeSignIn } from '../api/stored-sign-in';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { AccountCard } from './account-card';
import { useWayBack } from './use-way-back';

export function SignUpPage(): ReactNode {
  const { fields, onSubmit, sending, problem } = useApiForm(
    { username: '', email: '', password: '' },
    async (values) => storeSignIn(await api.auth.register(values)),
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
          <Problem>{problem}</Problem>
          <Button type="submit" size="md" mt="xs" loading={sending}>
            Create account
          </Button>
        </Stack>
      </form>
    </AccountCard>
  );
}
