import type { ImportService } from '../imports/service';
import type { LookupService } from '../lookup/service';
import type { NetworkService } from '../network/service';
import type { NoticeService } from '../notices/service';
import type { PaymentService } from '../payments/service';
import type { SearchService } from '../search/service';
import type { SystemService } from '../system/service';

/** What use cases need from the process around them. A one-off command starts none of it. */
export interface Services {
  search?: SearchService;
  notices?: NoticeService;
  payments?: PaymentService;
  imports?: ImportService;
  lookup?: LookupService;
  network?: NetworkService;
  system?: SystemService;
}
