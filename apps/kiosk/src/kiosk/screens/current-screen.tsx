import {
  lazy,
  Suspense,
  useEffect,
  type ComponentProps,
  type ComponentType,
  type ReactElement,
} from 'react';
import { useKiosk } from '../visit/context';
import { AccountScreen } from './account-screen';
import { CardScreen } from './card-screen';
import { FinishScreen, GoodbyeScreen } from './finish-screen';
import { FoundScreen } from './found-screen';
import { HomeScreen } from './home-screen';
import { PinScreen } from './pin-screen';
import { ScanScreen } from './scan-screen';
import type { SearchScreen } from './search-screen';

type Search = ComponentType<ComponentProps<typeof SearchScreen>>;

/** Lending needs none of it, so it loads after the first page, and lending goes on if it cannot. */
async function loadSearch(): Promise<{ default: Search }> {
  const loaded = await import('./search-screen').catch(() => undefined);
  return { default: loaded?.SearchScreen ?? HomeScreen };
}

const LaterSearchScreen = lazy(loadSearch);

export function CurrentScreen(): ReactElement {
  const { screen } = useKiosk();
  useEffect(() => void loadSearch(), []);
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
      return <AccountScreen />;
    case 'finish':
      return <FinishScreen />;
    case 'goodbye':
      return <GoodbyeScreen {...screen} />;
  }
}
