import { Alert, Button, buttonClass, Loading, TextField, type Api, type Outputs } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type FormEvent, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { Problem } from '../shell/outcome';

interface PairStepProps {
  api: Api;
  onPaired: (kiosk: Outputs['kiosks']['pair']) => void;
}

/** For someone who scans a code twice. */
function AlreadyPaired({ name }: { name: string }): ReactElement {
  const { t } = useWording();
  const open = (
    <a className={buttonClass({ variant: 'primary' })} href="/kiosk">
      {t('Open the kiosk')}
    </a>
  );
  return (
    <Alert tone="success" action={open}>
      {t('This device is paired already, as “{name}”.', { name })}
    </Alert>
  );
}

/** Uses the code that came with the address, and asks for one if that is missing or too old. */
export function PairStep({ api, onPaired }: PairStepProps): ReactElement {
  const { t } = useWording();
  const [given] = useState(location.hash.slice(1));
  const [typed, setTyped] = useState('');
  const { data: caller } = useQuery(api.trpc.auth.whoami.queryOptions());
  const hasTried = useRef(false);
  const { mutate, error, isPending, isIdle, variables } = useMutation(
    api.trpc.kiosks.pair.mutationOptions({ onSuccess: onPaired }),
  );
  useEffect(() => {
    if (given && !hasTried.current) mutate({ code: given });
    hasTried.current = true;
  }, [given, mutate]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!isPending) mutate({ code: typed });
  }

  const isUsingGiven = given && (isIdle || (isPending && variables.code === given));
  const isScannedAgain = caller?.role === 'kiosk' && variables?.code === given;
  return (
    <>
      <h2>{t('Pair it with the library')}</h2>
      {isUsingGiven ? (
        <Loading label={t('Loading')} />
      ) : (
        <form className="stack" onSubmit={submit}>
          {isScannedAgain ? <AlreadyPaired name={caller.name ?? ''} /> : <Problem error={error} />}
          <TextField
            label={t('Pairing code')}
            hint={t('The staff app shows it under the QR code, and can make a new one.')}
            autoComplete="off"
            spellCheck="false"
            maxLength={32}
            isRequired
            autoFocus
            value={typed}
            onChange={setTyped}
          />
          <div className="row">
            <Button type="submit" variant="primary" isPending={isPending}>
              {t('Pair')}
            </Button>
          </div>
        </form>
      )}
    </>
  );
}
