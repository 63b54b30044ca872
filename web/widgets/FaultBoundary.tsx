import { Component, type ReactNode } from 'react';
import { messageOf } from '../state/use-loaded.ts';
import { Alert } from './Alert.tsx';

interface Props {
  /** What it holds, such as "This tab". Without it, it holds the whole app. */
  part?: string;
  /** A change of this, such as an undo, tries the part again. */
  cause?: unknown;
  children: ReactNode;
}

interface State {
  fault?: string | undefined;
}

/** Shows a fault in place of what failed, so that no stale figure stays on the screen. */
export class FaultBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: messageOf(error) };
  }

  override componentDidUpdate(before: Props, { fault }: State): void {
    if (fault !== undefined && before.cause !== this.props.cause) this.setState({ fault: undefined });
  }

  override render(): ReactNode {
    const [{ part, children }, { fault }] = [this.props, this.state];
    if (fault === undefined) return children;
    if (part) {
      return (
        <Alert>
          {part} met a fault in Towplan itself: {fault}. Your plan is whole. Undo may clear the fault, and Save file
          still works.
        </Alert>
      );
    }
    return (
      <main className="page">
        <Alert>Towplan met a fault of its own: {fault}. Your plans are kept as they were before the last change.</Alert>
        <a href="./">Back to your plans</a>
      </main>
    );
  }
}
