import { Component, type ReactNode } from 'react';
import { Pending } from './Message';

/** Keeps an error in one pane from blanking the others. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? (
      <Pending error="This part of the page could not be shown" />
    ) : (
      this.props.children
    );
  }
}
