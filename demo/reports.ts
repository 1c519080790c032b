export interface LogEntry {
  kind: 'action' | 'event' | 'request' | 'page'
  /** A request is reported twice under one id: when sent, and when settled. */
  id: string
  title: string
  outcome?: string
  detail: string
}

/** What the shop page tells the workbench that frames it. */
export type Report = LogEntry | { kind: 'state'; detail: string }

export function sendReport(report: Report): void {
  if (window.parent !== window) window.parent.postMessage({ report }, location.origin)
}

/** Returns a function that stops listening. */
export function listenForReports(listener: (report: Report) => void): () => void {
  const onMessage = ({ origin, data }: MessageEvent<{ report?: Report } | null>): void => {
    if (origin === location.origin && data?.report) listener(data.report)
  }
  window.addEventListener('message', onMessage)
  return () => window.removeEventListener('message', onMessage)
}
