import { auditRouter } from '../features/audit';
import {
  authRouter,
  kiosksRouter,
  sessionsRouter,
  staffRouter,
  tokensRouter,
} from '../features/auth';
import { barcodesRouter } from '../features/barcodes';
import {
  authorsRouter,
  catalogRouter,
  copiesRouter,
  imagesRouter,
  racksRouter,
  tagsRouter,
  titlesRouter,
} from '../features/catalog';
import { circulationRouter, loansRouter } from '../features/circulation';
import { customFieldsRouter } from '../features/custom-fields';
import { exportsRouter } from '../features/exports';
import { firstPinsRouter } from '../features/first-pins';
import { holdsRouter } from '../features/holds';
import { importsRouter } from '../features/imports';
import { inventoryRouter } from '../features/inventory';
import { ledgerRouter } from '../features/ledger';
import { lookupRouter } from '../features/lookup';
import { membersRouter } from '../features/members';
import { missedSearchesRouter } from '../features/missed-searches';
import { networkRouter } from '../features/network';
import { noticesRouter } from '../features/notices';
import { offlineRouter } from '../features/offline';
import { paymentsRouter } from '../features/payments';
import {
  branchesRouter,
  policyRouter,
  rulesRouter,
  settingsRouter,
  tiersRouter,
} from '../features/policy';
import { privacyRouter } from '../features/privacy';
import { reportsRouter } from '../features/reports';
import { demoRouter } from '../features/sample';
import { catalogSearchRouter, searchRouter } from '../features/search';
import { libraryRouter, setupRouter } from '../features/setup';
import { sip2Router } from '../features/sip2';
import { synonymsRouter } from '../features/synonyms';
import { systemRouter } from '../features/system';
import { mergeRouters, router } from '../kernel';

export const appRouter = router({
  audit: auditRouter,
  auth: authRouter,
  authors: authorsRouter,
  barcodes: barcodesRouter,
  branches: branchesRouter,
  catalog: mergeRouters(catalogSearchRouter, catalogRouter),
  circulation: circulationRouter,
  copies: copiesRouter,
  customFields: customFieldsRouter,
  demo: demoRouter,
  exports: exportsRouter,
  firstPins: firstPinsRouter,
  holds: holdsRouter,
  images: imagesRouter,
  imports: importsRouter,
  inventory: inventoryRouter,
  kiosks: kiosksRouter,
  ledger: ledgerRouter,
  library: libraryRouter,
  loans: loansRouter,
  lookup: lookupRouter,
  members: mergeRouters(membersRouter, privacyRouter),
  missedSearches: missedSearchesRouter,
  network: networkRouter,
  notices: noticesRouter,
  offline: offlineRouter,
  payments: paymentsRouter,
  policy: policyRouter,
  racks: racksRouter,
  reports: reportsRouter,
  rules: rulesRouter,
  search: searchRouter,
  sessions: sessionsRouter,
  settings: settingsRouter,
  setup: setupRouter,
  sip2: sip2Router,
  staff: staffRouter,
  synonyms: synonymsRouter,
  system: systemRouter,
  tags: tagsRouter,
  tiers: tiersRouter,
  titles: titlesRouter,
  tokens: tokensRouter,
});

export type AppRouter = typeof appRouter;
