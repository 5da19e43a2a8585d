import { refusal } from '@carrel/domain';
import { errorCodeOf, isUnreachable, newRequestId, refusalsOf } from '@carrel/ui';
import { checkSignIn, refresh } from '../api';
import { workingBranch } from '../shared/library';
import { explain } from '../shared/problems';
import { desk, type Outcome, type Task, type Waiting } from './desk-state';
import { interpret } from './interpret';
import { findMixUp } from './mix-up';
import { perform, serve } from './perform';
import { record } from './record';

const RETRY_MILLIS = 1500;

let isWorking = false;

/** Tasks are done strictly in order: whom a copy is lent to depends on the card scanned before it. */
export function enqueue(task: Task): void {
  const waiting = { id: newRequestId(), task, branchId: workingBranch().id };
  desk.update((state) => ({ ...state, queue: [...state.queue, waiting] }));
  void workThroughScans();
}

function finish({ id }: Waiting, outcome?: Outcome): void {
  desk.update((state) => ({ ...state, queue: state.queue.filter((each) => each.id !== id) }));
  if (outcome) record(outcome);
}

async function advance(waiting: Waiting): Promise<void> {
  const { id, task, branchId } = waiting;
  if (task.kind === 'serve') {
    await serve(task.memberId);
    return finish(waiting);
  }
  if (task.kind !== 'scan')
    return finish(waiting, await perform(task, { requestId: id, branchId }));
  const meaning = await interpret(task);
  if (!('task' in meaning)) return finish(waiting, meaning.outcome);
  // Saved before it is sent, so that after a reload the same request goes again.
  desk.update((state) => ({
    ...state,
    queue: state.queue.map((each) => (each.id === id ? { ...each, task: meaning.task } : each)),
  }));
}

/** Empties the queue. While Carrel is not answering, the first task waits and the rest wait behind it. */
export async function workThroughScans(): Promise<void> {
  if (isWorking || desk.get().queue.length === 0) return;
  isWorking = true;
  for (let next = desk.get().queue[0]; next; next = desk.get().queue[0]) {
    try {
      await advance(next);
    } catch (error) {
      const code = errorCodeOf(error);
      if (code === 'UNAUTHORIZED') await checkSignIn();
      if (isUnreachable(error) || code === 'TOO_MANY_REQUESTS' || code === 'UNAUTHORIZED') {
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
        continue;
      }
      const given = refusalsOf(error);
      const refusals = given.length > 0 ? given : [refusal('FAILED', explain(error))];
      // The refusal is shown even if there is no finding out more.
      const mixUp = await findMixUp(next.task, refusals).catch(() => undefined);
      finish(next, { kind: 'refused', task: next.task, refusals, mixUp });
    }
  }
  isWorking = false;
  await refresh();
}
