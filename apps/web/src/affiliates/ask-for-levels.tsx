import { NumberInput, Switch } from '@mantine/core';
import { api } from '../api/api';
import { isRefusal } from '../api/failures';
import { ask } from '../dialogs/ask';
import { CHECKED } from '../forms/form';
import { Repeater } from '../forms/repeater';
import { PERCENT_INPUT, toPercent, toShare } from './shares';

export async function askForLevels(tenant_id: string): Promise<void> {
  const policy = await api.engagement.getHierarchyPolicy({ tenant_id }).catch((error: unknown) => {
    if (isRefusal(error) && error.code === 'NOT_FOUND') return undefined;
    throw error;
  });
  ask({
    title: 'Levels',
    text: "Level 1 is the player's own referrer, level 2 the affiliate above them, and so on.",
    initial: {
      active: policy?.active ?? true,
      level_rates: policy?.level_rates.slice(0, policy.max_depth).map(toPercent) ?? [5],
    },
    submit: ({ active, level_rates }) =>
      api.engagement.setHierarchyPolicy({
        tenant_id,
        active,
        max_depth: Math.max(level_rates.length, 1),
        level_rates: level_rates.map(toShare),
      }),
    action: 'Save',
    fields: (bind, form) => (
      <>
        <Repeater
          noun="level"
          items={form.values.level_rates}
          blank={1}
          onChange={(rates) => form.setFieldValue('level_rates', rates)}
        >
          {(index) => (
            <NumberInput
              label={`Share at level ${index + 1}`}
              {...PERCENT_INPUT}
              {...bind(`level_rates.${index}`)}
            />
          )}
        </Repeater>
        <Switch label="Pay these levels" {...bind('active', CHECKED)} />
      </>
    ),
  });
}
