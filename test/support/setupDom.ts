import * as matchers from '@testing-library/jest-dom/matchers'
import { cleanup, configure } from '@testing-library/react'
import { afterEach, expect, vi } from 'vitest'

expect.extend(matchers)
// The first dialog of a run has to compile its chunk.
configure({ asyncUtilTimeout: Number(process.env.WAIT_MS ?? 15_000) })

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
  sessionStorage.clear()
  for (const cookie of document.cookie.split(';')) {
    document.cookie = `${cookie.split('=')[0]}=;path=/;max-age=0`
  }
})
