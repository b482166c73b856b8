import { Button, Paper } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconWheel } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { askToDelete } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { count, dotted } from '../layout/wording';
import { Row, Rows } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { ScheduleTag } from '../rewards/schedule';
import { labelOf, WheelFace } from './wheel-face';

type Wheel = Schema<'Wheel'>;

export function WheelsPage(): ReactNode {
  const tenant_id = useManagedGame().slug;
  const navigate = useNavigate();
  const actions = (
    <>
      <Button component={Link} to={`/spin/${tenant_id}`} variant="default">
        See as a player
      </Button>
      <AddButton onClick={() => void navigate('new')}>New wheel</AddButton>
    </>
  );
  const empty = (
    <Paper>
      <Notice icon={IconWheel} title="No wheels yet">
        A daily spin gives players a reason to come back.
      </Notice>
    </Paper>
  );
  return (
    <Page title="Wheels" lead="Players reach them from the game's page." actions={actions}>
      <Loaded query={useApi('engagement.browseWheels', { tenant_id, show: 'all' })} of="the wheels">
        {({ wheels }) =>
          wheels.length === 0 ? (
            empty
          ) : (
            <Rows>
              {wheels.map((wheel) => (
                <WheelRow key={wheel.id} wheel={wheel} />
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Page>
  );
}

function WheelRow({
  wheel: { id, tenant_id, name, active, config, resolved_theme },
}: {
  wheel: Wheel;
}): ReactNode {
  const picture = (
    <div style={{ width: 72 }}>
      <WheelFace labels={config.segments.map(labelOf)} theme={resolved_theme} />
    </div>
  );
  return (
    <Row
      picture={picture}
      title={name}
      tags={<ScheduleTag {...config} active={active} />}
      detail={dotted(count(config.segments.length, 'segment'), describe(config.frequency))}
    >
      <Button component={Link} to={id} variant="default" aria-label={`Edit ${name}`}>
        Edit
      </Button>
      <ActionMenu
        of={name}
        actions={{
          Delete: () =>
            askToDelete(
              name,
              () => api.engagement.deleteWheel({ tenant_id, id }),
              'Players keep what they have won.',
            ),
        }}
      />
    </Row>
  );
}

function describe({ type, value }: Wheel['config']['frequency']): string {
  const spins = count(value ?? 0, 'spin');
  return {
    unlimited: 'No limit',
    daily_limit: `${spins} a day`,
    total_limit: `${spins} in all`,
    cooldown: `A spin every ${count(value ?? 0, 'hour')}`,
  }[type];
}
