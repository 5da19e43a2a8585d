import type { ReactElement } from 'react';
import { useLocation } from 'wouter';
import { FirstPin } from './first-pin';

/** The address that is printed on a slip. */
export default function FirstPinPage(): ReactElement {
  const [, navigate] = useLocation();
  const toAccount = (): void => navigate('/account');
  return <FirstPin onSignedIn={toAccount} onLeave={toAccount} />;
}
