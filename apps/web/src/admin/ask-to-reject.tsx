import { NumberInput, Select, Switch, Textarea } from '@mantine/core';
import { api } from '../api/api';
import { ask } from '../dialogs/ask';
import { toast } from '../dialogs/toast';
import { CHECKED } from '../forms/form';
import { numberOrNull } from '../forms/refusals';
import { optionsOf } from '../lists/filters';

const REASONS = {
  tos: 'Against the terms',
  illegal: 'Illegal',
  dmca: 'Copyright',
  other: 'Something else',
};

const USUAL_REASON = 'tos' as keyof typeof REASONS;

export function askToReject(
  name: string,
  target: { id: number; revision?: number },
  mayBan: boolean,
): void {
  ask({
    title: `Reject ${name}`,
    initial: {
      rejection_reason: USUAL_REASON,
      description: '',
      asset_delete: false,
      penalty: false,
      ban_days: '',
    },
    submit: async ({ description, ban_days, ...decision }) => {
      const { bans } = await api.catalog.moderate({
        ...target,
        ...decision,
        action: 'reject',
        description: description || undefined,
        ban_days: (decision.penalty && numberOrNull(ban_days)) || undefined,
      });
      for (const { refusal } of bans) if (refusal) toast(`There is no ban: ${refusal}`, true);
    },
    action: 'Reject',
    danger: true,
    done: 'Rejected.',
    fields: (bind, { values }) => (
      <>
        <Select label="Reason" data={optionsOf(REASONS)} {...bind('rejection_reason')} />
        <Textarea label="Note to the author" rows={3} data-autofocus {...bind('description')} />
        {target.revision && (
          <Switch
            label="Delete its files"
            description="For good, from every revision that shares them"
            {...bind('asset_delete', CHECKED)}
          />
        )}
        {mayBan && <Switch label="Ban its author" {...bind('penalty', CHECKED)} />}
        {values.penalty && (
          <NumberInput
            label="Days"
            description="Empty is for good"
            allowDecimal={false}
            {...bind('ban_days')}
          />
        )}
      </>
    ),
  });
}
