import type { NoticeChannel } from '@carrel/domain';
import { Alert, Badge, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { trpc } from '../api';
import { fromServer, t } from '../i18n';
import { dateTime, number } from '../shared/format';
import { isAdmin } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { Facts, Section } from '../shared/page';
import { withQuery } from '../shared/url-state';
import { CHANNEL_NAMES } from './names';
import { TextSettings } from './text-settings';

const SETTING_UP: Record<NoticeChannel, { how: string; example: string[] }> = {
  email: {
    how: t('Put your mail provider’s details in carrel.env, in the data folder, and restart:'),
    example: ['SMTP_URL=smtps://user:password@host', 'MAIL_FROM=desk@example.org'],
  },
  sms: {
    how: t('Put a Twilio account’s details in carrel.env, and restart:'),
    example: ['TWILIO_ACCOUNT_SID=AC…', 'TWILIO_AUTH_TOKEN=…', 'TWILIO_FROM=+12025550100'],
  },
  push: {
    how: t('These need no account, only a secure address in carrel.env that phones can reach:'),
    example: ['CARREL_PUBLIC_URL=https://example.org'],
  },
};

function Channel({ status }: { status: Outputs['notices']['status'][number] }): ReactElement {
  const { channel, setUp, problem, lastSentAt } = status;
  const { how, example } = SETTING_UP[channel];
  const linkTo = (state: 'pending' | 'failed'): ReactElement | string =>
    status[state] > 0 ? (
      <Link to={withQuery('/notices', { state, channel })}>{number(status[state])}</Link>
    ) : (
      t('None // no notices')
    );
  return (
    <Section
      title={CHANNEL_NAMES[channel]}
      actions={
        <Badge tone={setUp ? 'success' : 'neutral'}>
          {setUp ? t('Set up // of a channel') : t('Not set up')}
        </Badge>
      }
    >
      {setUp ? (
        <Facts
          facts={{
            [t('Last sent')]: lastSentAt ? dateTime(lastSentAt) : t('Never'),
            [t('Waiting // to be sent')]: linkTo('pending'),
            [t('Failed // how many notices')]: linkTo('failed'),
          }}
        />
      ) : (
        <div className="stack">
          <p className="muted">{how}</p>
          <pre className="code channel-example">{example.join('\n')}</pre>
        </div>
      )}
      {problem && (
        <Alert tone="warning" title={t('Being tried again')}>
          {fromServer(problem)}
        </Alert>
      )}
    </Section>
  );
}

export function Channels(): ReactElement {
  const status = useQuery(trpc.notices.status.queryOptions());
  const settings = useQuery(trpc.notices.settings.queryOptions());
  return (
    <>
      <Loaded query={status}>
        {(channels) => (
          <div className="channels">
            {channels.map((each) => (
              <Channel key={each.channel} status={each} />
            ))}
          </div>
        )}
      </Loaded>
      {isAdmin() && <Loaded query={settings}>{(saved) => <TextSettings saved={saved} />}</Loaded>}
    </>
  );
}
