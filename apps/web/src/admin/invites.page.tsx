import { Autocomplete, Button, CopyButton, NumberInput, TextInput } from '@mantine/core';
import { IconTicket } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { formatDistance, fromLocalInput } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';

export function InvitesPage(): ReactNode {
  const inviteOnly = useApi('auth.getRegistrationPolicy', {}).data?.invite_only;
  const lead = inviteOnly
    ? 'Signing up takes an invite.'
    : 'Anyone can sign up. An invite adds a role.';
  const empty = (
    <Notice icon={IconTicket} title="No invites">
      Make one, and send its link to those whom you want to bring in.
    </Notice>
  );
  return (
    <Page
      title="Invites"
      lead={lead}
      actions={<AddButton onClick={askToInvite}>New invite</AddButton>}
    >
      <PagedRows query={usePages('auth.listInvites', {})} of="the invites" empty={empty}>
        {({ code, role, uses, max_uses, expires_at }) => (
          <Row
            key={code}
            icon={IconTicket}
            title={<code>{code}</code>}
            tags={<Tag tone="brand">{role}</Tag>}
            detail={dotted(
              `${uses} of ${max_uses} used`,
              expires_at && `Ends ${formatDistance(expires_at)}`,
            )}
          >
            <CopyButton value={`${location.origin}/sign-up?invite=${code}`}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy link'}
                </Button>
              )}
            </CopyButton>
            <ActionMenu
              of={code}
              actions={{
                Delete: () =>
                  confirm({
                    title: 'Delete this invite?',
                    submit: () => api.auth.deleteInvite({ code }),
                    action: 'Delete',
                  }),
              }}
            />
          </Row>
        )}
      </PagedRows>
    </Page>
  );
}

function askToInvite(): void {
  ask({
    title: 'New invite',
    initial: { role: 'user', max_uses: 1, expires_at: '' },
    submit: (values) =>
      api.auth.createInvite({ ...values, expires_at: fromLocalInput(values.expires_at) }),
    action: 'Create',
    fields: (bind) => (
      <>
        <Autocomplete
          label="Role"
          data={['user', 'developer', 'moderator', 'admin']}
          filter={({ options }) => options}
          {...bind('role')}
        />
        <NumberInput label="Uses" allowDecimal={false} data-autofocus {...bind('max_uses')} />
        <TextInput
          label="Until"
          description="Empty never ends"
          type="datetime-local"
          {...bind('expires_at')}
        />
      </>
    ),
  });
}
