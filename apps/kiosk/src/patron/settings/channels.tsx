import type { NoticeChannel } from '@carrel/domain';
import { Alert, Switch } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { Awaiting, Problem } from '../../shell/outcome';
import { useAction, useSession } from '../../shell/session';
import { canReceivePush, currentSubscription, startPush, stopPush } from './push';

function PushSwitch({
  pushKey,
  isChosen,
}: {
  pushKey: string | null;
  isChosen: boolean;
}): ReactElement {
  const { t } = useWording();
  const { client: own } = useSession();
  const { data: isSubscribed = false } = useQuery({
    queryKey: ['push-subscription'],
    // The browser keeps its subscription when a new card or PIN has ended it at the library.
    async queryFn() {
      const pushEndpoint = (await currentSubscription())?.endpoint;
      if (!pushEndpoint) return false;
      return (await own.notices.preferences.query({ pushEndpoint })).reachable.push;
    },
  });
  const change = useAction(async (client, isOn: boolean) =>
    isOn ? startPush(client, pushKey ?? '') : stopPush(client),
  );
  const obstacle =
    pushKey === null
      ? t('The library has not set this up.')
      : !canReceivePush() &&
        t('This browser cannot show them. On an iPhone, add this page to the Home Screen first.');
  return (
    <>
      <Switch
        isSelected={!obstacle && isChosen && isSubscribed}
        isDisabled={Boolean(obstacle)}
        hint={obstacle}
        onChange={change.mutate}
      >
        {t('Notifications on this device')}
      </Switch>
      {change.data === false && (
        <Alert tone="warning">
          {t(
            'Notifications could not be turned on. Allow them in the browser’s settings for this site.',
          )}
        </Alert>
      )}
      <Problem error={change.error} />
    </>
  );
}

export function Channels(): ReactElement {
  const { t } = useWording();
  const { trpc } = useSession();
  const setUp = useQuery(trpc.notices.channels.queryOptions());
  const preferences = useQuery(trpc.notices.preferences.queryOptions());
  const account = useQuery(trpc.members.get.queryOptions()).data;
  const choose = useAction((client, channels: NoticeChannel[]) =>
    client.members.setPreferences.mutate({ noticeChannels: channels }),
  );
  if (!setUp.data) return <Awaiting query={setUp} />;
  if (!preferences.data) return <Awaiting query={preferences} />;

  const { reachable } = preferences.data;
  const chosen = choose.isPending ? choose.variables : preferences.data.channels;
  const addresses = { email: account?.email, sms: account?.phone };
  return (
    <>
      <p className="muted">{t('Every notice also shows in this app.')}</p>
      {(['email', 'sms'] as const).map((channel) => {
        const obstacle = setUp.data[channel]
          ? !reachable[channel] && t('Give your details at the desk to use this.')
          : t('The library has not set this up.');
        const others = chosen.filter((other) => other !== channel);
        return (
          <Switch
            key={channel}
            isSelected={!obstacle && chosen.includes(channel)}
            isDisabled={Boolean(obstacle)}
            hint={obstacle || addresses[channel]}
            onChange={(isOn) => choose.mutate(isOn ? [...others, channel] : others)}
          >
            {t(channel === 'email' ? 'Email' : 'Text message')}
          </Switch>
        );
      })}
      <PushSwitch
        pushKey={setUp.data.pushKey}
        isChosen={reachable.push && chosen.includes('push')}
      />
      <Problem error={choose.error} />
    </>
  );
}
