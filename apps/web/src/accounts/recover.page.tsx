import { Alert, Anchor, Button, Radio, Stack, TextInput } from '@mantine/core';
import { IconMailCheck } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { AccountCard } from './account-card';

export function RecoverPage(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const { fields, onSubmit, sending, problem } = useApiForm(
    { email: '', wish: 'reset' },
    async ({ email, wish }) => {
      await (wish === 'reset'
        ? api.auth.requestPasswordReset({ email })
        : api.auth.requestLoginLink({ email }));
      setSentTo(email);
    },
  );
  const lead = (
    <Anchor component={Link} to="/sign-in" underline="always">
      Back to signing in
    </Anchor>
  );
  return (
    <AccountCard title="Get back in" lead={lead}>
      <form onSubmit={onSubmit} noValidate>
        <Stack>
          <TextInput
            label="E-mail"
            type="email"
            size="md"
            autoComplete="email"
            autoFocus
            {...fields.getInputProps('email')}
          />
          <Radio.Group label="Mail me a link" size="md" {...fields.getInputProps('wish')}>
            <Radio value="reset" size="sm" label="To choose a new password" mt={4} />
            <Radio value="login" size="sm" label="To sign in without one" mt="xs" />
          </Radio.Group>
          <Problem>{problem}</Problem>
          {sentTo && (
            <Alert color="teal" role="status" icon={<IconMailCheck />}>
              If {sentTo} has an account, a link is on its way.
            </Alert>
          )}
          <Button type="submit" size="md" mt="xs" loading={sending}>
            Send link
          </Button>
        </Stack>
      </form>
    </AccountCard>
  );
}
