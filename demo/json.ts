/** Undefined when the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Indented JSON that also shows the functions and errors that actions and events carry. */
export function describe(value: unknown): string {
  const replace = (_: string, part: unknown): unknown => {
    if (typeof part === 'function') return '[function]'
    return part instanceof Error ? String(part) : part
  }
  return JSON.stringify(value, replace, 2) ?? ''
}
