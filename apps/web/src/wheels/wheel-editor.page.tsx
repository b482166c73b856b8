import {
  Button,
  ColorInput,
  NumberInput,
  Paper,
  Select,
  SimpleGrid,
  Stack,
  Switch,
  TextInput,
} from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { mergeTheme } from '@playfield/themes';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { type Bind, CHECKED, Form } from '../forms/form';
import { Repeater } from '../forms/repeater';
import { Columns } from '../layout/columns';
import { Loaded } from '../layout/loaded';
import { Page, Panel } from '../layout/page';
import { formatShare } from '../layout/wording';
import { optionsOf } from '../lists/filters';
import { useManagedGame } from '../manage/use-managed-game';
import { useRewardChoices } from '../rewards/choices';
import { ScheduleFields } from '../rewards/schedule';
import {
  BLANK_SEGMENT,
  COLORS,
  fromDraft,
  overridesOf,
  type SegmentDraft,
  toDraft,
} from './wheel-draft';
import { labelOf, WheelFace } from './wheel-face';

const LIMITS = {
  daily_limit: 'Spins a day',
  total_limit: 'Spins in all',
  cooldown: 'Hours between spins',
  unlimited: 'No limit',
};

export function WheelEditorPage(): ReactNode {
  const { id = '' } = useParams();
  const tenant_id = useManagedGame().slug;
  const query = useApi('engagement.getWheel', id === 'new' ? null : { tenant_id, id });
  if (id === 'new') return <Editor tenant_id={tenant_id} />;
  return (
    <Loaded query={query} of="the wheel" page>
      {(wheel) => <Editor key={wheel.updated_at} tenant_id={tenant_id} wheel={wheel} />}
    </Loaded>
  );
}

function Editor({ tenant_id, wheel }: { tenant_id: string; wheel?: Schema<'Wheel'> }): ReactNode {
  const navigate = useNavigate();
  const list = `/manage/${tenant_id}/wheels`;
  const templates = useApi('engagement.listWheelThemeTemplates', {}).data?.items ?? [];
  const themes = [
    ...templates,
    ...(useApi('engagement.listWheelThemes', { tenant_id, limit: 100 }).data?.items ?? []),
  ];
  const cancel = (
    <Button component={Link} to={list} variant="default">
      Cancel
    </Button>
  );
  return (
    <Page title={wheel?.name ?? 'New wheel'} lead="The preview follows what you type.">
      <Form
        initial={toDraft(wheel)}
        submit={async (draft) => {
          const fields = { ...fromDraft(draft), tenant_id };
          await (wheel
            ? api.engagement.replaceWheel({ ...fields, id: wheel.id })
            : api.engagement.createWheel(fields));
          await navigate(list);
        }}
        action="Save wheel"
        done="Saved."
        beside={cancel}
      >
        {(bind, form) => {
          const { segments, theme_id, frequency } = form.values.config;
          const base = (themes.find(({ id }) => id === theme_id) ?? templates[0])?.config ?? {};
          const preview = (
            <WheelFace
              labels={segments.map(labelOf)}
              theme={mergeTheme(base, overridesOf(form.values))}
            />
          );
          return (
            <Columns sideFirst side={preview}>
              <Paper p="lg">
                <Stack>
                  <TextInput label="Name" {...bind('name')} />
                  <TextInput label="Description" {...bind('description')} />
                  <SimpleGrid cols={2}>
                    <Select
                      label="Limit"
                      data={optionsOf(LIMITS)}
                      {...bind('config.frequency.type')}
                    />
                    <NumberInput
                      label="How many"
                      disabled={frequency.type === 'unlimited'}
                      {...bind('config.frequency.value')}
                    />
                  </SimpleGrid>
                  <ScheduleFields bind={bind} within="config." />
                  <Switch label="Open to players" {...bind('active', CHECKED)} />
                </Stack>
              </Paper>
              <Segments
                tenant_id={tenant_id}
                segments={segments}
                bind={bind}
                onChange={(next) => form.setFieldValue('config.segments', next)}
              />
              <Panel title="Look" lead="An empty colour is the theme's.">
                <SimpleGrid cols={{ base: 2, xs: 3 }}>
                  <Select
                    label="Theme"
                    placeholder="Classic"
                    data={themes.map(({ id, name }) => ({ value: id, label: name }))}
                    {...bind('config.theme_id')}
                  />
                  {Object.keys(COLORS).map((label) => (
                    <ColorInput
                      key={label}
                      label={label}
                      withEyeDropper={false}
                      {...bind(`colors.${label}`)}
                    />
                  ))}
                </SimpleGrid>
              </Panel>
            </Columns>
          );
        }}
      </Form>
    </Page>
  );
}

interface SegmentsProps {
  readonly tenant_id: string;
  readonly segments: SegmentDraft[];
  readonly bind: Bind;
  readonly onChange: (segments: SegmentDraft[]) => void;
}

function Segments({ tenant_id, segments, bind, onChange }: SegmentsProps): ReactNode {
  const rewards = useRewardChoices(tenant_id);
  const total = segments.reduce((sum, { probability }) => sum + Number(probability), 0) || 1;
  return (
    <Panel title="Segments" lead="A segment's chance is its share of all weights.">
      <Repeater noun="segment" items={segments} blank={BLANK_SEGMENT} onChange={onChange}>
        {(index, { probability }) => (
          <>
            <TextInput label="Label" {...bind(`config.segments.${index}.label`)} />
            <Select
              label="Reward"
              placeholder="None"
              allowDeselect
              data={rewards}
              nothingFoundMessage="Define one under Rewards"
              {...bind(`config.segments.${index}.reward_id`)}
            />
            <NumberInput
              label="Weight"
              allowNegative={false}
              rightSection={<small>{formatShare(Number(probability) / total)}</small>}
              rightSectionWidth={52}
              {...bind(`config.segments.${index}.probability`)}
            />
            <ColorInput
              label="Colour"
              withEyeDropper={false}
              {...bind(`config.segments.${index}.color`)}
            />
          </>
        )}
      </Repeater>
    </Panel>
  );
}
