import { Select } from '@mantine/core';
import { IconAffiliate } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { openDialog } from '../dialogs/dialog-store';
import { ActionButton, ActionMenu, AddButton, perform } from '../forms/action';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { count, dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { askForUser } from '../people/ask-for-user';
import { UserById } from '../people/user-link';
import { Money } from '../store/money';
import { askForLevels } from './ask-for-levels';
import { CommissionRules } from './commission-rules';
import { type Affiliate, CommissionsOf, Standing } from './commissions';
import { Tiers } from './tiers';

export function AffiliatesPage(): ReactNode {
  const tenant_id = useManagedGame().slug;
  const query = usePages('engagement.listAffiliates', { tenant_id });
  const add = (): void =>
    askForUser({
      title: 'New affiliate',
      action: 'Add',
      submit: ({ id }) => api.engagement.createAffiliate({ tenant_id, user_id: id }),
    });
  const actions = (
    <>
      <ActionButton run={() => askForLevels(tenant_id)}>Levels</ActionButton>
      <AddButton onClick={add}>New affiliate</AddButton>
    </>
  );
  const empty = (
    <Notice icon={IconAffiliate} title="No affiliates yet">
      Add a partner, or wait for players to apply from the game's page.
    </Notice>
  );
  return (
    <Page
      title="Affiliates"
      lead="Partners who earn a share of what their players spend."
      actions={actions}
    >
      <PagedRows query={query} of="the affiliates" empty={empty}>
        {(affiliate) => (
          <AffiliateRow key={affiliate.id} affiliate={affiliate} all={query.data ?? []} />
        )}
      </PagedRows>
      <Tiers tenant_id={tenant_id} />
      <CommissionRules tenant_id={tenant_id} />
    </Page>
  );
}

function AffiliateRow({ affiliate, all }: { affiliate: Affiliate; all: Affiliate[] }): ReactNode {
  const {
    id,
    tenant_id,
    user_id,
    affiliate_code: code,
    status,
    referrals,
    earnings,
    parent_affiliate_id,
  } = affiliate;
  const set = (next: Affiliate['status']): Promise<unknown> =>
    api.engagement.replaceAffiliate({ tenant_id, id, status: next });
  const others = all
    .filter((other) => other.id !== id)
    .map((other) => ({ value: other.id, label: other.affiliate_code }));
  const upline = others.find(({ value }) => value === parent_affiliate_id)?.label;
  const place = (): void =>
    ask({
      title: `The upline of ${code}`,
      initial: { parent_affiliate_id },
      submit: (values) => api.engagement.setAffiliateUpline({ tenant_id, id, ...values }),
      action: 'Save',
      fields: (bind) => (
        <Select
          label="Under"
          placeholder="Nobody"
          allowDeselect
          searchable
          data={others}
          {...bind('parent_affiliate_id')}
        />
      ),
    });
  const actions = {
    Commissions: () => openDialog(`The commissions of ${code}`, <CommissionsOf {...affiliate} />),
    'Set the upline': place,
    Reject: status === 'pending' && (() => perform(() => set('rejected'))),
    Suspend: status === 'active' && (() => perform(() => set('suspended'))),
    Delete: () =>
      askToDelete(
        code,
        () => api.engagement.deleteAffiliate({ tenant_id, id }),
        'Its commissions stay.',
      ),
  };
  return (
    <Row
      icon={IconAffiliate}
      title={<UserById id={user_id} />}
      tags={<Standing {...affiliate} />}
      detail={dotted(code, count(referrals, 'player'), upline && `Under ${upline}`)}
    >
      {earnings.map((sum) => (
        <Money key={sum.currency} {...sum} />
      ))}
      {status !== 'active' && (
        <ActionButton variant="light" run={() => set('active')}>
          Approve
        </ActionButton>
      )}
      <ActionMenu of={code} actions={actions} />
    </Row>
  );
}
