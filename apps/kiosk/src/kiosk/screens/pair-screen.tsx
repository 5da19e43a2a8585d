import { Button } from '@carrel/ui';
import { useMutation } from '@tanstack/react-query';
import { MonitorSmartphone } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { useLibrary } from '../../shell/library';
import { Problem } from '../../shell/outcome';
import type { Device } from '../device/device';
import { EntryForm } from '../parts/entry-form';
import { Frame } from '../parts/frame';
import { Keyboard } from '../parts/keyboard';

export function PairScreen({ device }: { device: Device }): ReactElement {
  const { t } = useWording();
  const { demo } = useLibrary();
  const { client, queryClient } = device.api;
  const [code, setCode] = useState('');
  const pair = useMutation(
    {
      mutationFn: (how: 'code' | 'demo') =>
        how === 'demo' ? client.demo.pairKiosk.mutate() : client.kiosks.pair.mutate({ code }),
      onSuccess: () => device.paired(),
    },
    queryClient,
  );
  return (
    <Frame device={device}>
      <div className="prompt prompt--wide">
        <div className="prompt__words">
          <span className="emblem">
            <MonitorSmartphone />
          </span>
          <Heading>{t('Set up this kiosk')}</Heading>
          <p className="lead">
            {t('In the staff app, add a kiosk. Enter the code that it shows.')}
          </p>
          {demo && (
            <Button
              variant="primary"
              size="large"
              onPress={() => pair.isPending || pair.mutate('demo')}
            >
              {t('Try it with the sample library')}
            </Button>
          )}
          <div className="prompt__note">
            <Problem error={pair.error} />
          </div>
        </div>
        <EntryForm
          label={t('Pairing code')}
          value={code}
          submitLabel={t('Pair')}
          isPending={pair.isPending}
          onChange={setCode}
          onSubmit={() => pair.mutate('code')}
        >
          <Keyboard capitals onEdit={setCode} />
        </EntryForm>
      </div>
    </Frame>
  );
}
