import type { PlaywrightTestConfig } from '@playwright/test'
import { availableParallelism } from 'node:os'

import { getLaunchOptions } from './chromium'

/** What every browser suite shares. There are no retries: a test that flakes has a fault to mend. */
export const SUITE = {
  forbidOnly: true,
  // One more than the cores, since a test spends part of its time waiting.
  workers: Math.min(availableParallelism() + 1, 8),
  timeout: 90_000,
  expect: { timeout: Number(process.env.EXPECT_MS ?? 15_000) },
  reporter: 'dot',
  use: { launchOptions: getLaunchOptions() },
} satisfies PlaywrightTestConfig
