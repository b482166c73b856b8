import { runProcess, service } from '@playfield/service';
import { PlayerModule } from './player.module';

runProcess('player', service('player', PlayerModule));
