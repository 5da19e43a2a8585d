import { Button } from '@carrel/ui';
import { Component, type ReactElement, type ReactNode } from 'react';
import { useWording } from './display';
import { Problem } from './outcome';

function Apology({ error }: { error: unknown }): ReactElement {
  const { t } = useWording();
  return (
    <div className="apology">
      <Problem
        error={error}
        action={<Button onPress={() => location.reload()}>{t('Try again')}</Button>}
      />
    </div>
  );
}

/** Keeps the frame usable when a screen cannot be shown, as after an update has replaced its script. */
export class SafetyNet extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? <Apology error={this.state.error} /> : this.props.children;
  }
}
