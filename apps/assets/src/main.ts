import { runProcess, service } from '@playfield/service';
import { AssetsModule } from './assets.module';

runProcess('assets', service('assets', AssetsModule));
