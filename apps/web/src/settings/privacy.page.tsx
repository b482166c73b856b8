import { Button } from '@mantine/core';
import { IconDownload, IconPlayerPause, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { saveJson } from '../api/save-json';
import { storeSignIn } from '../api/stored-sign-in';
import { ActionButton } from '../forms/action';
import { Page } from '../layout/page';
import { Row, Rows } from '../lists/rows';
import { askWithProof } from './proof';

const DEACTIVATION = 'Your account is closed and its data kept. Sign in again to come back.';
const ERASURE =
  'Your account, scores, saves, friends and comments go for good. Games and public works stay, without your name.';

export function PrivacyPage(): ReactNode {
  const me = useMe();
  const navigate = useNavigate();
  async function leave(): Promise<void> {
    await navigate('/', { flushSync: true });
    storeSignIn(null);
  }

  const deactivate = (): void =>
    askWithProof(me, {
      title: 'Deactivate your account?',
      text: DEACTIVATION,
      action: 'Deactivate',
      danger: true,
      submit: (proof) => api.auth.deactivate(proof).then(leave),
    });
  const erase = (): void =>
    askWithProof(me, {
      title: 'Erase your account?',
      text: ERASURE,
      action: 'Erase for good',
      danger: true,
      submit: (proof) => api.auth.erase(me.guest ? {} : proof).then(leave),
    });

  return (
    <Page title="Your data" lead="It is yours to take with you, and yours to remove.">
      <Rows>
        <Row
          icon={IconDownload}
          title="Export"
          detail="Everything that Playfield holds on you, as one JSON file."
        >
          <ActionButton
            run={async () => saveJson(`playfield-${me.username}.json`, await api.auth.export())}
          >
            Download
          </ActionButton>
        </Row>
        <Row icon={IconPlayerPause} title="Take a break" detail={DEACTIVATION}>
          <Button variant="default" onClick={deactivate}>
            Deactivate
          </Button>
        </Row>
        <Row icon={IconTrash} title="Erase your account" detail={ERASURE}>
          <Button variant="light" color="red" onClick={erase}>
            Erase
          </Button>
        </Row>
      </Rows>
    </Page>
  );
}
