import { isUnreachable, type Api } from '@carrel/ui';
import type { Device } from '../device/device';
import type { Outcome, Result, Sighted, Task } from './machine/state';

/** What a visit needs of the device. */
export interface Surroundings {
  device: Pick<Device, 'api' | 'state' | 'now' | 'keepForLater' | 'lostServer'>;
  /** Makes the client for a patron's sign-in. */
  connect: (token: string) => Api;
}

type TaskNamed<Name> = Extract<Task, { name: Name }>;

async function lookUp({ client }: Api, text: string): Promise<Sighted> {
  const [found, looksLikeCard] = await Promise.all([
    client.circulation.recognize.query({ text }),
    client.circulation.looksLikeCard.query({ text }),
  ]);
  return { found, looksLikeCard };
}

async function signIn(
  { device, connect }: Surroundings,
  { card, pin }: TaskNamed<'signIn'>,
): Promise<Result> {
  const { token, name } = await device.api.client.auth.signInAtKiosk.mutate({ card, pin });
  const member = token ? { name: name ?? '', api: connect(token) } : undefined;
  return { is: 'signedIn', patron: { card, member } };
}

async function circulate(api: Api, { request, patron }: TaskNamed<'send'>): Promise<Outcome> {
  const { kind, barcode, isVouchedFor } = request;
  if (kind === 'checkin')
    return { state: 'returned', checkin: await api.client.circulation.checkin.mutate({ barcode }) };
  const { client } = patron?.member?.api ?? api;
  const checkout = await client.circulation.checkout.mutate({
    barcode,
    card: patron?.card,
    unlessCard: !isVouchedFor,
  });
  return { state: 'borrowed', checkout };
}

async function send(api: Api, task: TaskNamed<'send'>): Promise<Result> {
  const { barcode } = task.request;
  try {
    return { is: 'settled', outcome: await circulate(api, task) };
  } catch (error) {
    if (isUnreachable(error)) throw error;
    // A refusal names no title, but a patron with an armful needs to see which book it was.
    const sighted = await lookUp(api, barcode).catch(() => undefined);
    return { is: 'settled', outcome: { state: 'refused', trouble: { error } }, sighted };
  }
}

async function keep({ device }: Surroundings, task: TaskNamed<'keep'>): Promise<Result> {
  const { request, card, doubts } = task;
  const at = device.now();
  await device.keepForLater({
    kind: request.kind,
    barcode: request.barcode,
    occurredAt: at,
    ...(card && { card }),
    ...(doubts.length > 0 && { doubts }),
  });
  return { is: 'settled', outcome: { state: 'queued', at } };
}

async function attempt(task: Task, surroundings: Surroundings): Promise<Result> {
  const { api } = surroundings.device;
  switch (task.name) {
    case 'lookUp':
      return { is: 'sighted', sighted: await lookUp(api, task.text) };
    case 'signIn':
      return signIn(surroundings, task);
    case 'send':
      return send(api, task);
    case 'keep':
      return keep(surroundings, task);
  }
}

/** Does what the machine asks of the server or the disk. It never throws. */
export async function perform(task: Task, surroundings: Surroundings): Promise<Result> {
  try {
    return await attempt(task, surroundings);
  } catch (error) {
    if (!isUnreachable(error)) return { is: 'failed', error };
    surroundings.device.lostServer();
    return { is: 'unreachable' };
  }
}
