import type { CatalogSearch } from '@carrel/search';
import type { ImportService } from './imports';
import type { LookupService } from './lookup';
import type { MissedSearchService } from './missed-searches';
import type { NetworkService } from './network';
import type { NoticeService } from './notices';
import type { PaymentService } from './payments';
import type { SystemService } from './system';

/** What use cases need from the process around them. A one-off command starts none of it. */
export interface Services {
  search?: CatalogSearch;
  missedSearches?: MissedSearchService;
  notices?: NoticeService;
  payments?: PaymentService;
  imports?: ImportService;
  lookup?: LookupService;
  network?: NetworkService;
  system?: SystemService;
}
