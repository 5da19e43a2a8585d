import { useEffect, type ReactElement } from 'react';
import { Route, Switch } from 'wouter';
import { refresh } from '../api';
import { t } from '../i18n';
import { Page } from '../shared/page';
import { Channels } from './channels';
import './notices.css';
import { Outbox } from './outbox';
import { Wording } from './wording';

const REFRESH_MS = 4000;

const TABS = [
  { to: '/notices', label: t('Outbox') },
  { to: '/notices/wording', label: t('Wording // of notices') },
  { to: '/notices/channels', label: t('Channels') },
];

export function NoticesPage(): ReactElement {
  // Sending leaves nothing in the audit trail, so no live update tells of it.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || void refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);

  return (
    <Page
      title={t('Notices')}
      lead={t('What members are told, and whether it was sent.')}
      tabs={TABS}
    >
      <Switch>
        <Route path="/notices/wording" component={Wording} />
        <Route path="/notices/channels" component={Channels} />
        <Route component={Outbox} />
      </Switch>
    </Page>
  );
}
