// TypeScript 3.9 cannot parse this library's types, so floating.d.ts describes what we use of it.
export { arrow, autoUpdate, offset, shift, useFloating } from '@floating-ui/react'
