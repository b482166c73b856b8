import { Button, Container, Paper } from '@mantine/core';
import { IconGift, IconWheel } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { useApi, usePages } from '../api/use-api';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { PagedRows } from '../lists/rows';
import { OrderRow } from '../rewards/order-row';
import { Money } from '../store/money';
import { WheelGame } from './wheel-game';

/** A spin can come due while the page is open. */
const REFRESH_MS = 60_000;

export function SpinPage(): ReactNode {
  return <WithGame>{(game) => <Wheels key={game.id} game={game} />}</WithGame>;
}

function Wheels({ game }: { game: Game }): ReactNode {
  const player = { tenant_id: game.slug, user_id: useMe().id };
  const wheels = useApi('engagement.browseWheels', { ...player, show: 'available' }, REFRESH_MS);
  const wallet = useApi('catalog.getGameWallet', { game: game.slug, user_id: player.user_id }).data;
  const back = (
    <Button component={Link} to={`/games/${game.slug}`} variant="default">
      Back to the game
    </Button>
  );
  const noWheel = (
    <Paper>
      <Notice icon={IconWheel} title="No wheel is turning">
        This game has none at the moment.
      </Notice>
    </Paper>
  );
  const noWins = (
    <Notice icon={IconGift} title="Nothing won yet">
      Prizes from wheels, rankings and invitations are listed here.
    </Notice>
  );
  return (
    <Container size={1020}>
      <Page title="Spin and win" lead={game.name} actions={back}>
        <Loaded query={wheels} of="the wheels">
          {({ wheels }) =>
            wheels.length === 0
              ? noWheel
              : wheels.map((wheel) => <WheelGame key={wheel.id} wheel={wheel} />)
          }
        </Loaded>
        <Part
          title="Your prizes"
          actions={wallet?.balances.map((balance) => (
            <Money key={balance.currency} {...balance} />
          ))}
        >
          <PagedRows
            query={usePages('engagement.listPlayerOrders', player)}
            of="your prizes"
            empty={noWins}
          >
            {(order) => <OrderRow key={order.id} order={order} />}
          </PagedRows>
        </Part>
      </Page>
    </Container>
  );
}
