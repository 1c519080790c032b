import type { Finding } from './findings'
import type { Result } from './runStep'

const WORDS = { passed: 'passed', failed: 'FAILED', unknown: 'could not tell' }

export function formatResult({ status, title, ms, detail, failure }: Result): string {
  const line = `${WORDS[status].padEnd(14)} ${`${ms} ms`.padStart(8)}  ${title}: ${detail}`
  if (!failure) return line
  const { request, reply, impact, advice } = failure
  return [
    line,
    `Request:    ${request}`,
    `Reply:      ${reply}`,
    `Shoppers:   ${impact}`,
    `What to do: ${advice}`,
  ].join('\n    ')
}

export function formatFindings(findings: Finding[]): string {
  const lines = findings.map(({ question, answer }) => `${question} ${answer ?? 'Could not tell.'}`)
  return ['\nOn this account:', ...lines].join('\n  ')
}

export const wouldWork = (results: Result[]): boolean =>
  !results.some(({ failure }) => failure?.isFatal)

export function formatVerdict(results: Result[]): string {
  if (!wouldWork(results)) return 'The blocks would not work.'
  if (results.some(({ failure }) => failure)) return 'The blocks would work, with the limits above.'
  const isWhole = results.every(({ status }) => status === 'passed')
  return isWhole ? 'The blocks would work.' : 'Nothing failed, but not every step could be tried.'
}
