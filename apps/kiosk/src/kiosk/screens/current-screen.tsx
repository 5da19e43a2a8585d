import {
  lazy,
  Suspense,
  useEffect,
  type ComponentProps,
  type ComponentType,
  type ReactElement,
} from 'react';
import { useKiosk } from '../visit/context';
import { CardScreen } from './card-screen';
import { FinishScreen, GoodbyeScreen } from './finish-screen';
import { FoundScreen } from './found-screen';
import { HomeScreen } from './home-screen';
import { PinScreen } from './pin-screen';
import { ScanScreen } from './scan-screen';
import type { SearchScreen } from './search-screen';

type Search = ComponentType<ComponentProps<typeof SearchScreen>>;

// Lending needs neither screen, so they load after the first page, and it goes on if they cannot.
async function loadSearch(): Promise<{ default: Search }> {
  const loaded = await import('./search-screen').catch(() => undefined);
  return { default: loaded?.SearchScreen ?? HomeScreen };
}

async function loadAccount(): Promise<{ default: ComponentType }> {
  const loaded = await import('./account-screen').catch(() => undefined);
  return { default: loaded?.AccountScreen ?? HomeScreen };
}

const LaterSearchScreen = lazy(loadSearch);
const LaterAccountScreen = lazy(loadAccount);

export function CurrentScreen(): ReactElement {
  const { screen } = useKiosk();
  useEffect(() => void Promise.all([loadSearch(), loadAccount()]), []);
  switch (screen.name) {
    case 'home':
      return <HomeScreen />;
    case 'found':
      return <FoundScreen {...screen} />;
    case 'card':
      return <CardScreen {...screen} />;
    case 'pin':
      return <PinScreen key={screen.card} {...screen} />;
    case 'borrow':
    case 'return':
      return <ScanScreen side={screen.name} />;
    case 'search':
      return (
        <Suspense>
          <LaterSearchScreen {...screen} />
        </Suspense>
      );
    case 'account':
      return (
        <Suspense>
          <LaterAccountScreen />
        </Suspense>
      );
    case 'finish':
      return <FinishScreen />;
    case 'goodbye':
      return <GoodbyeScreen {...screen} />;
  }
}
