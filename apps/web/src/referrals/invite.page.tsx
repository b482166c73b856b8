import {
  Button,
  Container,
  CopyButton,
  NumberInput,
  SimpleGrid,
  Text,
  TextInput,
} from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconGift, IconTicket, IconUserPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { OwnAffiliate } from '../affiliates/own-affiliate';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { openDialog } from '../dialogs/dialog-store';
import { ActionMenu, AddButton } from '../forms/action';
import { Form } from '../forms/form';
import { numberOrNull } from '../forms/refusals';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { Columns } from '../layout/columns';
import { formatDistance } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page, Panel, Part } from '../layout/page';
import { Stat } from '../layout/stat';
import { count, dotted } from '../layout/wording';
import { useFilter } from '../lists/filters';
import { PagedRows, Row, Rows } from '../lists/rows';
import { UserById } from '../people/user-link';
import { Sums } from '../store/money';
import { deedOf } from './event-fields';
import { ReferralRow } from './referral-row';

export function InvitePage(): ReactNode {
  return <WithGame>{(game) => <Invitations key={game.id} game={game} />}</WithGame>;
}

function Invitations({ game }: { game: Game }): ReactNode {
  const tenant_id = game.slug;
  const [given] = useFilter('code');
  const offers = useApi('engagement.listReferralOffers', { tenant_id }).data?.items ?? [];
  const summary = useApi('engagement.getReferralEarnings', { tenant_id });
  const back = (
    <Button component={Link} to={`/games/${tenant_id}`} variant="default">
      Open the game
    </Button>
  );
  const side = (
    <>
      {summary.data && (
        <Inviter tenant_id={tenant_id} referral={summary.data.referred_by} code={given} />
      )}
      <Panel title="Affiliates" lead="Approved partners earn a share of what their players spend.">
        <Button
          variant="default"
          onClick={() =>
            openDialog('Your affiliate account', <OwnAffiliate tenant_id={tenant_id} />)
          }
        >
          Your affiliate account
        </Button>
      </Panel>
    </>
  );
  const nobody = (
    <Notice icon={IconUserPlus} title="Nobody yet">
      Whoever enters one of your codes shows up here.
    </Notice>
  );
  return (
    <Container size={1080}>
      <Page title="Invite friends" lead={game.name} actions={back}>
        <Columns side={side} sideFirst={!!given}>
          {offers.length > 0 && (
            <Rows>
              {offers.map((offer) => (
                <Offer key={offer.id} {...offer} />
              ))}
            </Rows>
          )}
          <Loaded query={summary} of="your referrals">
            {({ referrals, qualified_referrals, earnings }) => (
              <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="xs">
                <Stat label="Invited">{referrals}</Stat>
                <Stat label="Qualified">{qualified_referrals}</Stat>
                <Stat label="Earned">
                  <Sums sums={earnings} />
                </Stat>
              </SimpleGrid>
            )}
          </Loaded>
          <Codes tenant_id={tenant_id} />
          <Part title="Whom you brought">
            <PagedRows
              query={usePages('engagement.listReferrals', { tenant_id })}
              of="your referrals"
              empty={nobody}
            >
              {(referral) => <ReferralRow key={referral.id} referral={referral} />}
            </PagedRows>
          </Part>
        </Columns>
      </Page>
    </Container>
  );
}

function Offer({
  name,
  description,
  qualifying_event,
  ends_at,
  referrer_prizes,
  referee_prizes,
}: Schema<'ReferralOffer'>): ReactNode {
  const gets = (prizes: string[]): string => prizes.join(' and ') || 'nothing';
  const terms = `When your friend ${deedOf(qualifying_event)}, you get ${gets(referrer_prizes)}, and they get ${gets(referee_prizes)}.`;
  return (
    <Row
      icon={IconGift}
      title={name}
      detail={dotted(description, terms, ends_at && `Ends ${formatDistance(ends_at)}`)}
    />
  );
}

function Inviter({
  tenant_id,
  referral,
  code = '',
}: {
  tenant_id: string;
  referral: Schema<'Referral'> | null;
  code?: string;
}): ReactNode {
  return (
    <Panel title={referral ? 'You were invited' : 'Were you invited?'}>
      {referral ? (
        <Text>
          By <UserById id={referral.referrer_id} />, {formatDistance(referral.created_at)}.
        </Text>
      ) : (
        <Form
          initial={{ code }}
          submit={(values) => api.engagement.applyReferralCode({ tenant_id, ...values })}
          action="Use code"
        >
          {(bind) => (
            <TextInput label="Your friend's code" autoCapitalize="characters" {...bind('code')} />
          )}
        </Form>
      )}
    </Panel>
  );
}

function Codes({ tenant_id }: { tenant_id: string }): ReactNode {
  const create = (): void =>
    ask({
      title: 'New code',
      initial: { code: '', usage_limit: '' },
      submit: ({ code, usage_limit }) =>
        api.engagement.createReferralCode({
          tenant_id,
          code: code || null,
          usage_limit: numberOrNull(usage_limit),
        }),
      action: 'Create',
      fields: (bind) => (
        <>
          <TextInput label="Code" placeholder="Made up for you" data-autofocus {...bind('code')} />
          <NumberInput
            label="Uses"
            placeholder="No limit"
            allowDecimal={false}
            {...bind('usage_limit')}
          />
        </>
      ),
    });
  const empty = (
    <Notice icon={IconTicket} title="No codes yet">
      Make one, and send its link to your friends.
    </Notice>
  );
  return (
    <Part title="Your codes" actions={<AddButton onClick={create}>New code</AddButton>}>
      <PagedRows
        query={usePages('engagement.listReferralCodes', { tenant_id })}
        of="your codes"
        empty={empty}
      >
        {({ code, usage_count, usage_limit }) => (
          <Row
            key={code}
            icon={IconTicket}
            title={code}
            detail={
              usage_limit ? `${usage_count} of ${usage_limit} used` : count(usage_count, 'use')
            }
          >
            <CopyButton
              value={`${location.origin}/invite/${tenant_id}?code=${encodeURIComponent(code)}`}
            >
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
                  askToDelete(
                    code,
                    () => api.engagement.deleteReferralCode({ tenant_id, code }),
                    'Those whom it brought stay yours.',
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}
