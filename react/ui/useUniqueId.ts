import { useState } from 'react'

let count = 0

/** React 16 has no `useId`. This one differs on a server, so it must stay out of server HTML. */
export function useUniqueId(): string {
  return useState(() => `dp-${++count}`)[0]
}
