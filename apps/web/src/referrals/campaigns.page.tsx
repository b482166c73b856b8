import {
  Autocomplete,
  Fieldset,
  MultiSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  Switch,
  TextInput,
} from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconUserPlus, IconUsersPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { type Bind, CHECKED } from '../forms/form';
import { Repeater } from '../forms/repeater';
import { fromLocalInput, toLocalInput } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { UserById } from '../people/user-link';
import { useCurrencyCodes, useRewardChoices } from '../rewards/choices';
import { ScheduleFields, ScheduleTag } from '../rewards/schedule';
import { deedOf, EventFields, fromFilterText, toFilterText } from './event-fields';
import { ReferralRow } from './referral-row';

type Campaign = Schema<'ReferralCampaign'>;
type Prizes = NonNullable<Campaign['referrer_rewards']>;

const NOTHING: Prizes = { wallet: [], reward_ids: [] };
const SIDES = [
  ['referrer_rewards', 'The inviter gets'],
  ['referee_rewards', 'The newcomer gets'],
] as const;

export function CampaignsPage(): ReactNode {
  const tenant_id = useManagedGame().slug;
  const noCampaigns = (
    <Notice icon={IconUsersPlus} title="No campaigns yet">
      Reward both sides once an invited player has done something that counts.
    </Notice>
  );
  const noReferrals = (
    <Notice icon={IconUserPlus} title="Nobody was invited yet">
      Players make their codes from the game's page.
    </Notice>
  );
  return (
    <Page
      title="Campaigns"
      lead="What players get for bringing their friends."
      actions={<AddButton onClick={() => askForCampaign(tenant_id)}>New campaign</AddButton>}
    >
      <PagedRows
        query={usePages('engagement.listCampaigns', { tenant_id })}
        of="the campaigns"
        empty={noCampaigns}
      >
        {(campaign) => (
          <Row
            key={campaign.id}
            icon={IconUsersPlus}
            title={campaign.name}
            tags={<ScheduleTag {...campaign} />}
            detail={`Pays when the newcomer ${deedOf(campaign.qualifying_event)}`}
          >
            <ActionMenu
              of={campaign.name}
              actions={{
                Edit: () => askForCampaign(tenant_id, campaign),
                Delete: () =>
                  askToDelete(campaign.name, () =>
                    api.engagement.deleteCampaign({ tenant_id, id: campaign.id }),
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
      <Part title="Referrals">
        <PagedRows
          query={usePages('engagement.listGameReferrals', { tenant_id })}
          of="the referrals"
          empty={noReferrals}
        >
          {(referral) => (
            <ReferralRow key={referral.id} referral={referral}>
              <span>
                by <UserById id={referral.referrer_id} />
              </span>
            </ReferralRow>
          )}
        </PagedRows>
      </Part>
    </Page>
  );
}

function askForCampaign(tenant_id: string, known?: Campaign): void {
  ask({
    title: known ? `Edit ${known.name}` : 'New campaign',
    wide: true,
    initial: {
      name: known?.name ?? '',
      description: known?.description ?? '',
      active: known?.active ?? true,
      qualifying_event: known?.qualifying_event ?? 'score_submitted',
      qualifying_filter: toFilterText(known?.qualifying_filter),
      referrer_rewards: known?.referrer_rewards ?? NOTHING,
      referee_rewards: known?.referee_rewards ?? NOTHING,
      starts_at: toLocalInput(known?.starts_at),
      ends_at: toLocalInput(known?.ends_at),
    },
    submit: (values) => {
      const fields = {
        ...values,
        tenant_id,
        description: values.description || null,
        qualifying_filter: fromFilterText('qualifying_filter', values.qualifying_filter),
        starts_at: fromLocalInput(values.starts_at),
        ends_at: fromLocalInput(values.ends_at),
      };
      return known
        ? api.engagement.replaceCampaign({ ...fields, id: known.id })
        : api.engagement.createCampaign(fields);
    },
    action: 'Save',
    fields: (bind, form) => (
      <>
        <SimpleGrid cols={{ base: 1, xs: 2 }} style={{ alignItems: 'end' }}>
          <TextInput label="Name" data-autofocus {...bind('name')} />
          <TextInput label="Description" {...bind('description')} />
          <EventFields bind={bind} type="qualifying_event" filter="qualifying_filter" />
        </SimpleGrid>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {SIDES.map(([field, legend]) => (
            <Fieldset key={field} legend={legend}>
              <PrizeFields
                {...{ tenant_id, bind, field }}
                wallet={form.values[field].wallet}
                onChange={(wallet) => form.setFieldValue(`${field}.wallet`, wallet)}
              />
            </Fieldset>
          ))}
        </SimpleGrid>
        <ScheduleFields bind={bind} />
        <Switch label="Running" {...bind('active', CHECKED)} />
      </>
    ),
  });
}

interface PrizeProps {
  readonly tenant_id: string;
  readonly bind: Bind;
  readonly field: string;
  readonly wallet: Prizes['wallet'];
  readonly onChange: (wallet: Prizes['wallet']) => void;
}

function PrizeFields({ tenant_id, bind, field, wallet, onChange }: PrizeProps): ReactNode {
  const currencies = useCurrencyCodes(tenant_id);
  return (
    <Stack gap="xs">
      <MultiSelect
        label="Rewards"
        data={useRewardChoices(tenant_id)}
        nothingFoundMessage="Define one under Rewards"
        {...bind(`${field}.reward_ids`)}
      />
      <Repeater
        noun="money"
        items={wallet}
        blank={{ currency_id: currencies[0] ?? '', amount: 10 }}
        onChange={onChange}
      >
        {(index) => (
          <>
            <NumberInput
              label="Amount"
              decimalScale={2}
              {...bind(`${field}.wallet.${index}.amount`)}
            />
            <Autocomplete
              label="Currency"
              data={currencies}
              {...bind(`${field}.wallet.${index}.currency_id`)}
            />
          </>
        )}
      </Repeater>
    </Stack>
  );
}
