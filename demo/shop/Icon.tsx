import React, { type ReactElement } from 'react'

const PATHS = {
  bag: 'M5 8h14l1 12H4ZM9 11V7a3 3 0 0 1 6 0v4',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm5 12 4 4',
  close: 'm6 6 12 12M18 6 6 18',
  plus: 'M12 6v12M6 12h12',
  minus: 'M6 12h12',
  check: 'm5 12 5 5 9-10',
  filter: 'M4 7h16M7 12h10m-7 5h4',
  arch: 'M5 21V10a7 7 0 0 1 14 0v11h-4.5V10a2.5 2.5 0 0 0-5 0v11Z',
}

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
