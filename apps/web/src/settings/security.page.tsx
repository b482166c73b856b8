import { Button, PasswordInput, TextInput } from '@mantine/core';
import { IconAt, IconPassword } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { storeSignIn } from '../api/stored-sign-in';
import { ActionButton } from '../forms/action';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { Row, Rows } from '../lists/rows';
import { askWithProof } from './proof';
import { SecondFactor } from './second-factor';

export function SecurityPage(): ReactNode {
  const me = useMe();
  const changeEmail = (): void =>
    askWithProof(me, {
      title: 'Change your e-mail address',
      text: 'The new address gets a link. The old one holds until you open it.',
      initial: { email: '' },
      fields: (bind) => <TextInput label="New address" type="email" {...bind('email')} />,
      submit: (values) => api.auth.changeEmail(values),
      action: 'Send link',
      done: 'Look for the link in your mail.',
    });
  const changePassword = (): void =>
    askWithProof(me, {
      title: 'Change your password',
      text: 'This signs you out everywhere else.',
      initial: { new_password: '' },
      fields: (bind) => (
        <PasswordInput
          label="New password"
          description="At least 8 characters"
          autoComplete="new-password"
          {...bind('new_password')}
        />
      ),
      submit: async (values) => storeSignIn(await api.auth.changePassword(values)),
      action: 'Save password',
      done: 'Your password is changed.',
    });

  const state = me.email && (
    <Tag tone={me.verified ? 'good' : 'warn'}>{me.verified ? 'Verified' : 'Not verified'}</Tag>
  );
  return (
    <Page title="Security" lead="How you get in, and how others are kept out.">
      <Rows>
        <Row
          icon={IconAt}
          title="E-mail address"
          tags={state}
          detail={me.email ?? 'None, so a forgotten password cannot be reset.'}
        >
          {me.email && !me.verified && (
            <ActionButton
              run={() => api.auth.requestVerification()}
              done="Look for the link in your mail."
            >
              Verify
            </ActionButton>
          )}
          <Button variant="default" onClick={changeEmail}>
            Change address
          </Button>
        </Row>
        <Row icon={IconPassword} title="Password" detail="Use one that you use nowhere else.">
          <Button variant="default" onClick={changePassword}>
            Change password
          </Button>
        </Row>
        <SecondFactor />
      </Rows>
    </Page>
  );
}
