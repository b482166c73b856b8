import { runProcess, service } from '@playfield/service';
import { CatalogModule } from './catalog.module';

runProcess('catalog', service('catalog', CatalogModule));
