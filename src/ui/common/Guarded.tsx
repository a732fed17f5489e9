import { Component, type ReactNode, Suspense } from 'react';
import { Loading } from './loading.ts';

/** Loads a lazy panel, and keeps a fault in it from taking the rest of the page down. */
export class Guarded extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    return (
      <div className="stack padded" role="alert">
        <p>This panel could not be shown, but your run is unharmed.</p>
        <p className="muted">{error.message}</p>
        <p>
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload the page
          </button>
        </p>
      </div>
    );
  }
}
