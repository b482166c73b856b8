import { runProcess, service } from '@playfield/service';
import { AuthModule } from './auth.module';

runProcess('auth', service('auth', AuthModule));
