import { runProcess, service } from '@playfield/service';
import { GameModule } from './game.module';

runProcess('game', service('game', GameModule));
