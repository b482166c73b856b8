import { runProcess, service } from '@playfield/service';
import { EngagementModule } from './engagement.module';

runProcess('engagement', service('engagement', EngagementModule));
