import { Button, EmptyState } from '@carrel/ui';
import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { t } from '../i18n';
import { Page } from '../shared/page';

interface Props {
  /** Going to another address clears the fault. */
  path: string;
  children: ReactNode;
}

interface State {
  path: string;
  hasCrashed: boolean;
}

/** Mostly this is a page whose code could not be fetched, because Carrel was upgraded meanwhile. */
export class CrashBoundary extends Component<Props, State> {
  override state = { path: this.props.path, hasCrashed: false };

  static getDerivedStateFromError(): Partial<State> {
    return { hasCrashed: true };
  }

  static getDerivedStateFromProps({ path }: Props, state: State): State | null {
    return path === state.path ? null : { path, hasCrashed: false };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Page title={t('This page could not be shown')}>
        <EmptyState icon={TriangleAlert} title={t('Everything that was saved is safe')}>
          <Button onPress={() => location.reload()}>{t('Load the page again')}</Button>
        </EmptyState>
      </Page>
    );
  }
}
