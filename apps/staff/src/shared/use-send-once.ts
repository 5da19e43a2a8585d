import { isUnreachable, newRequestId } from '@carrel/ui';
import { useRef } from 'react';

type SendOnce = <Input extends { requestId?: string }, Output>(
  procedure: { mutate: (input: Input) => Promise<Output> },
  input: NoInfer<Input>,
) => Promise<Output>;

/**
 * For a dialog that moves money. Pressing its button again after a lost answer posts nothing twice,
 * however much later, and whatever else was sent in between.
 */
export function useSendOnce(): SendOnce {
  const unanswered = useRef(new Map<string, string>()).current;
  return async (procedure, input) => {
    const call = JSON.stringify(input);
    const requestId = unanswered.get(call) ?? newRequestId();
    unanswered.set(call, requestId);
    try {
      return await procedure.mutate({ ...input, requestId });
    } catch (error) {
      // A refusal is kept under its id, so trying again once its cause is mended needs a new one.
      if (!isUnreachable(error)) unanswered.delete(call);
      throw error;
    }
  };
}
