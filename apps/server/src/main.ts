import { runProcess, service } from '@playfield/service';
import { ServerModule } from './server.module';

runProcess('server', service('server', ServerModule));
