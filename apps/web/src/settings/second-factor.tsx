import { Button, Center, TextInput } from '@mantine/core';
import type { Output } from '@playfield/sdk';
import { IconDeviceMobileCheck } from '@tabler/icons-react';
import { QRCodeSVG } from 'qrcode.react';
import type { ReactNode } from 'react';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { ask } from '../dialogs/ask';
import { reveal } from '../dialogs/reveal';
import { Copyable } from '../forms/copyable';
import { Tag } from '../layout/tag';
import { Row } from '../lists/rows';
import { askWithProof } from './proof';

export function SecondFactor(): ReactNode {
  const me = useMe();
  const on = me.second_factor;
  const turnOn = (): void =>
    askWithProof(me, {
      title: 'Turn on two-factor sign-in',
      action: 'Next',
      submit: async (proof) => askForFirstCode(await api.auth.startTotp(proof)),
    });
  const renew = (): void =>
    askWithProof(me, {
      title: 'Replace your recovery codes',
      text: 'The old ones stop working.',
      action: 'Replace',
      submit: async (proof) => showCodes(await api.auth.renewRecoveryCodes(proof)),
    });
  const turnOff = (): void =>
    askWithProof(me, {
      title: 'Turn off two-factor sign-in',
      action: 'Turn off',
      danger: true,
      submit: (proof) => api.auth.disableTotp(proof),
    });

  return (
    <Row
      icon={IconDeviceMobileCheck}
      title="Two-factor sign-in"
      tags={<Tag tone={on ? 'good' : 'plain'}>{on ? 'On' : 'Off'}</Tag>}
      detail="Signing in also takes a code from an authenticator app."
    >
      {on && (
        <Button variant="default" onClick={renew}>
          New recovery codes
        </Button>
      )}
      <Button variant={on ? 'default' : 'filled'} onClick={on ? turnOff : turnOn}>
        {on ? 'Turn off' : 'Turn on'}
      </Button>
    </Row>
  );
}

function askForFirstCode({ secret, uri }: Output<'auth.startTotp'>): void {
  ask({
    title: 'Scan this with your app',
    initial: { code: '' },
    submit: async (values) => showCodes(await api.auth.confirmTotp(values)),
    action: 'Confirm',
    fields: (bind) => (
      <>
        <Center>
          <QRCodeSVG
            value={uri}
            size={208}
            marginSize={3}
            title="The secret as a QR code"
            style={{ borderRadius: 12 }}
          />
        </Center>
        <Copyable label="Or type this secret" value={secret} />
        <TextInput
          label="The code that the app shows"
          inputMode="numeric"
          autoComplete="one-time-code"
          autoFocus
          {...bind('code')}
        />
      </>
    ),
  });
}

function showCodes({ recovery_codes }: Output<'auth.confirmTotp'>): void {
  reveal('Your recovery codes', {
    'Each signs you in once, without the app': recovery_codes.join('\n'),
  });
}
