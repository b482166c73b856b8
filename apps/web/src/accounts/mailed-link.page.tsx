import { Alert, Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { api } from '../api/api';
import { refresh } from '../api/query-client';
import type { Bind } from '../forms/form';
import { Problem } from '../forms/problem';
import { useApiForm } from '../forms/use-api-form';
import { NotFoundPage } from '../layout/not-found.page';
import { AccountCard } from './account-card';
import { MAILED_LINKS, type MailedLink } from './mailed-links';
import { useExtraSteps } from './use-extra-steps';

export function MailedLinkPage(): ReactNode {
  const link = MAILED_LINKS.get(useParams()['purpose'] ?? '');
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
  return link ? <Redeem key={token} link={link} given={token} /> : <NotFoundPage />;
}

/** Nothing happens without a press, since mail scanners open links too. */
function Redeem({ link, given }: { link: MailedLink; given: string }): ReactNode {
  const navigate = useNavigate();
  const steps = useExtraSteps();
  const [redeemed, setRedeemed] = useState(false);
  const { fields, onSubmit, sending, problem } = useApiForm(
    { token: given, password: '', code: '', reactivate: false },
    async ({ token, password, code, reactivate }) => {
      if (link.redeem) {
        await link.redeem({ token, password });
        setRedeemed(true);
        await refresh();
      } else if (
        await steps.attempt(api.auth.loginByLink({ token, reactivate, code: code || undefined }))
      ) {
        await navigate('/', { replace: true });
      }
    },
  );
  const bind = fields.getInputProps as Bind;

  if (redeemed) {
    return (
      <AccountCard title={link.title} lead="All done.">
        <Alert color="teal" role="status" icon={<IconCircleCheck />}>
          {link.done}
        </Alert>
        <Button component={Link} to={link.asksPassword ? '/sign-in' : '/'} size="md">
          {link.asksPassword ? 'Sign in' : 'Discover games'}
        </Button>
      </AccountCard>
    );
  }
  return (
    <AccountCard title={link.title} lead={link.lead}>
      <form onSubmit={onSubmit} noValidate>
        <Stack>
          {!given && (
            <TextInput
              label="Token"
              description="It has a line of its own in the mail"
              size="md"
              {...bind('token')}
            />
          )}
          {link.asksPassword && (
            <PasswordInput
              label="New password"
              description="At least 8 characters"
              size="md"
              autoComplete="new-password"
              autoFocus
              {...bind('password')}
            />
          )}
          {steps.fields(bind)}
          <Problem>{problem}</Problem>
          <Button
            type="submit"
            size="md"
            color={link.danger ? 'red.9' : undefined}
            loading={sending}
          >
            {link.action}
          </Button>
        </Stack>
      </form>
    </AccountCard>
  );
}
