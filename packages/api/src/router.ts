import { authRouter, kiosksRouter, sessionsRouter, staffRouter, tokensRouter } from './auth/router';
import {
  authorsRouter,
  catalogRouter,
  copiesRouter,
  imagesRouter,
  racksRouter,
  tagsRouter,
  titlesRouter,
} from './catalog/router';
import { circulationRouter, loansRouter } from './circulation/router';
import { router } from './core';
import { auditRouter } from './events/router';
import { exportsRouter } from './exports/router';
import { holdsRouter } from './holds/router';
import { importsRouter } from './imports/router';
import { inventoryRouter } from './inventory/router';
import { ledgerRouter } from './ledger/router';
import { lookupRouter } from './lookup/router';
import { membersRouter } from './members/router';
import { networkRouter } from './network/router';
import { noticesRouter } from './notices/router';
import { offlineRouter } from './offline/router';
import { paymentsRouter } from './payments/router';
import {
  branchesRouter,
  policyRouter,
  rulesRouter,
  settingsRouter,
  tiersRouter,
} from './policy/router';
import { reportsRouter } from './reports/router';
import { demoRouter } from './sample/router';
import { searchRouter } from './search/router';
import { libraryRouter, setupRouter } from './setup/router';
import { sip2Router } from './sip2/router';
import { systemRouter } from './system/router';

export const appRouter = router({
  audit: auditRouter,
  auth: authRouter,
  authors: authorsRouter,
  branches: branchesRouter,
  catalog: catalogRouter,
  circulation: circulationRouter,
  copies: copiesRouter,
  demo: demoRouter,
  exports: exportsRouter,
  holds: holdsRouter,
  images: imagesRouter,
  imports: importsRouter,
  inventory: inventoryRouter,
  kiosks: kiosksRouter,
  ledger: ledgerRouter,
  library: libraryRouter,
  loans: loansRouter,
  lookup: lookupRouter,
  members: membersRouter,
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
  system: systemRouter,
  tags: tagsRouter,
  tiers: tiersRouter,
  titles: titlesRouter,
  tokens: tokensRouter,
});

export type AppRouter = typeof appRouter;
