import { runProcess } from '@playfield/service';
import { gateway } from './gateway';

runProcess('gateway', gateway);
