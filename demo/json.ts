/** Undefined when the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const LONGEST_LIST = 30

/** Indented JSON for a person to read: it shows functions and errors, and cuts long lists short. */
export function describe(value: unknown): string {
  const replace = (_: string, part: unknown): unknown => {
    if (typeof part === 'function') return '[function]'
    if (Array.isArray(part) && part.length > LONGEST_LIST) {
      return [...part.slice(0, LONGEST_LIST), `and ${part.length - LONGEST_LIST} more`]
    }
    return part instanceof Error ? String(part) : part
  }
  return JSON.stringify(value, replace, 2) ?? ''
}
