import { useEffect, useLayoutEffect } from 'react'

/** Before React 19, a layout effect on a server logs a warning. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
