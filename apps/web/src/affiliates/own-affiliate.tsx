import { Group, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { PlayfieldError } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { Copyable } from '../forms/copyable';
import { Form } from '../forms/form';
import { Loaded } from '../layout/loaded';
import { Stat } from '../layout/stat';
import { Sums } from '../store/money';
import { type Affiliate, Commissions, Standing } from './commissions';

/** A player's account with one game, or the form that applies for one. */
export function OwnAffiliate({ tenant_id }: { tenant_id: string }): ReactNode {
  const query = useApi('engagement.getOwnAffiliate', { tenant_id });
  if (query.error instanceof PlayfieldError && query.error.code === 'NOT_FOUND') {
    return (
      <Form
        initial={{ affiliate_code: '' }}
        submit={({ affiliate_code }) =>
          api.engagement.applyAsAffiliate({ tenant_id, affiliate_code: affiliate_code || null })
        }
        action="Apply"
      >
        {(bind) => (
          <TextInput
            label="Code"
            description="You have no account yet. The game's authors decide on your application."
            placeholder="Made up for you"
            {...bind('affiliate_code')}
          />
        )}
      </Form>
    );
  }
  return (
    <Loaded query={query} of="your account">
      {(account) => <Account {...account} />}
    </Loaded>
  );
}

function Account(account: Affiliate): ReactNode {
  const { tenant_id, affiliate_code, referrals, earnings } = account;
  return (
    <Stack>
      <Group gap={6}>
        <Standing {...account} />
      </Group>
      <Copyable
        label="Your link"
        value={`${location.origin}/invite/${tenant_id}?code=${encodeURIComponent(affiliate_code)}`}
      />
      <SimpleGrid cols={2}>
        <Stat label="Players brought">{referrals}</Stat>
        <Stat label="Earned">
          <Sums sums={earnings} />
        </Stat>
      </SimpleGrid>
      <Commissions query={usePages('engagement.listOwnCommissions', { tenant_id })} />
    </Stack>
  );
}
