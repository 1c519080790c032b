import React, { useEffect, useState, type ReactElement, type ReactNode } from 'react'

const CONFIRMATION_MS = 1500

export function CopyButton(props: {
  text: string
  className: string
  children: ReactNode
}): ReactElement {
  const [outcome, setOutcome] = useState('')

  useEffect(() => {
    if (!outcome) return
    const timer = setTimeout(() => setOutcome(''), CONFIRMATION_MS)
    return () => clearTimeout(timer)
  }, [outcome])

  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(props.text).then(
      () => setOutcome('Copied'),
      () => setOutcome('Not copied'),
    )

  return (
    <span className={`copy ${props.className}`}>
      <button title="Copy" onClick={copy}>
        {props.children}
      </button>
      <span aria-live="polite">{outcome}</span>
    </span>
  )
}
