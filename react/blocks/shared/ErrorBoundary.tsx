import type { ReactNode } from 'react'
import { Component } from 'react'

interface Props {
  children: ReactNode
  onError(error: unknown): void
  /** A change of this value is worth another try. */
  resetKey: unknown
}

interface Status {
  hasFailed: boolean
  resetKey?: unknown
}

/** A part that fails disappears, and the shop around it carries on. */
export class ErrorBoundary extends Component<Props, Status> {
  state: Status = { hasFailed: false }

  static getDerivedStateFromError(): Status {
    return { hasFailed: true }
  }

  static getDerivedStateFromProps({ resetKey }: Props, status: Status): Status | null {
    return resetKey === status.resetKey ? null : { hasFailed: false, resetKey }
  }

  componentDidCatch(error: unknown): void {
    this.props.onError(error)
  }

  render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}
