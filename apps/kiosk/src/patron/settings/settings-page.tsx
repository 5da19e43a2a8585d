import { Button, Select, Switch } from '@carrel/ui';
import { ownName } from '@carrel/ui/i18n';
import { useMutation } from '@tanstack/react-query';
import { Download, LogOut } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useDisplay, useWording } from '../../shell/display';
import { LANGUAGES } from '../../shell/languages';
import { Problem } from '../../shell/outcome';
import { useAction, useSession } from '../../shell/session';
import { ownCard, useIdentity } from '../identity';
import { Page } from '../layout';
import { ChangePin } from './change-pin';
import { Channels } from './channels';
import { stopPush } from './push';

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function DisplaySettings(): ReactElement {
  const { t } = useWording();
  const { display, change } = useDisplay();
  const { isSignedIn } = useSession();
  const setNoticeLanguage = useAction((client, language: string) =>
    client.members.setPreferences.mutate({ language }),
  );

  function chooseLanguage(language: string): void {
    change({ language });
    if (isSignedIn) setNoticeLanguage.mutate(language);
  }
  return (
    <Section title={t('Language and display')}>
      <Select
        label={t('Language')}
        hint={
          display.language === 'en'
            ? undefined
            : t(
                'Model-written. // the translation’s credit: say who translated it, and whether a person has checked it',
              )
        }
        options={LANGUAGES.map((value) => ({ value, label: ownName(value) }))}
        value={display.language}
        onChange={chooseLanguage}
      />
      <Problem error={setNoticeLanguage.error} />
      <Switch isSelected={display.largeText} onChange={(largeText) => change({ largeText })}>
        {t('Larger text')}
      </Switch>
      <Switch
        isSelected={display.highContrast}
        onChange={(highContrast) => change({ highContrast })}
      >
        {t('High contrast')}
      </Switch>
    </Section>
  );
}

function saveFile(name: string, content: unknown): void {
  const file = new Blob([JSON.stringify(content, null, 2)], { type: 'application/json' });
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  // Safari reads the file later, once its user has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function Leaving(): ReactElement {
  const { t } = useWording();
  const { client } = useSession();
  const { restart } = useIdentity();
  const download = useMutation({
    mutationFn: async () =>
      saveFile('my-library-data.json', await client.members.exportData.query()),
  });
  const signOut = useMutation({
    async mutationFn() {
      // The next person at this device must not get this member's notices. Nor may that stop the sign-out.
      await stopPush(client).catch(() => undefined);
      await client.auth.signOut.mutate();
      ownCard.clear();
      restart();
    },
  });
  return (
    <>
      <div className="row spread">
        <Button icon={LogOut} isPending={signOut.isPending} onPress={() => signOut.mutate()}>
          {t('Sign out')}
        </Button>
        <Button
          variant="quiet"
          icon={Download}
          isPending={download.isPending}
          onPress={() => download.mutate()}
        >
          {t('Download my data')}
        </Button>
      </div>
      <Problem error={signOut.error ?? download.error} />
    </>
  );
}

export default function SettingsPage(): ReactElement {
  const { t } = useWording();
  const { isSignedIn } = useSession();
  return (
    <Page title={t('Settings')} width="narrow">
      <DisplaySettings />
      {isSignedIn && (
        <>
          <Section title={t('How we reach you')}>
            <Channels />
          </Section>
          <Section title={t('Change your PIN')}>
            <ChangePin />
          </Section>
          <Leaving />
        </>
      )}
    </Page>
  );
}
