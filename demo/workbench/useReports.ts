import { useCallback, useEffect, useState } from 'react'
import { listenForReports, type LogEntry, type Report } from '../reports'

const MOST_ENTRIES = 300

export interface Reports {
  state: string
  /** Newest first, and kept across the shop's reloads. */
  entries: LogEntry[]
}

const NONE: Reports = { state: '', entries: [] }

function withReport({ state, entries }: Reports, report: Report): Reports {
  if (report.kind === 'state') return { state: report.detail, entries }
  if (entries.some(({ id }) => id === report.id)) {
    return { state, entries: entries.map((entry) => (entry.id === report.id ? report : entry)) }
  }
  // A page that has gone will never say how its requests ended.
  const earlier = entries.map((entry) =>
    report.kind === 'page' && entry.outcome === 'pending'
      ? { ...entry, outcome: 'aborted' }
      : entry,
  )
  return { state, entries: [report, ...earlier].slice(0, MOST_ENTRIES) }
}

/** What the framed shop has reported, and a function that forgets it. */
export function useReports(): [Reports, () => void] {
  const [reports, setReports] = useState(NONE)
  useEffect(() => listenForReports((report) => setReports((old) => withReport(old, report))), [])
  return [reports, useCallback(() => setReports(NONE), [])]
}
