import { runProcess, service } from '@playfield/service';
import { SessionModule } from './session.module';

runProcess('session', service('session', SessionModule));
