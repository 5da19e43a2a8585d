import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useSession } from '../shell/session';
import { ownCard, useIdentity } from './identity';

export interface CardAndPin {
  card: string;
  pin: string;
}

export function useSignIn(
  onSignedIn?: () => void,
): UseMutationResult<{ name: string }, Error, CardAndPin> {
  const { client } = useSession();
  const { restart } = useIdentity();
  return useMutation({
    mutationFn: (typed: CardAndPin) => client.auth.signInMember.mutate(typed),
    onSuccess({ name }, { card }) {
      ownCard.write({ name, card, expiresOn: null });
      onSignedIn?.();
      restart();
    },
  });
}
