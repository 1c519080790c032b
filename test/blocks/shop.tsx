import { render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import React, { StrictMode } from 'react'
import type { ReactNode } from 'react'
import { expect, vi } from 'vitest'

import {
  DeliveryPromiseProvider,
  useDeliveryPromiseDispatch,
  useDeliveryPromiseState,
} from '../../react/npm'
import type { DeliveryPromiseProviderProps, DeliveryPromiseState } from '../../react/npm'
import { createSpiedShop } from '../support/sample'

type Options = Parameters<typeof createSpiedShop>[0] & {
  /** Changes the backend before the page opens. */
  prepare?: (backend: ReturnType<typeof createSpiedShop>['backend']) => void
  props?: Partial<DeliveryPromiseProviderProps>
}

/** Renders blocks in a provider, under StrictMode, and waits until the session has been read. */
export async function openShop(blocks: ReactNode, { prepare, props, ...server }: Options = {}) {
  const shop = createSpiedShop(server)
  prepare?.(shop.backend)
  const onRefresh = vi.fn()
  const onEvent = vi.fn()
  const page = {} as {
    state: DeliveryPromiseState
    dispatch: ReturnType<typeof useDeliveryPromiseDispatch>
  }

  function Probe() {
    page.state = useDeliveryPromiseState()
    page.dispatch = useDeliveryPromiseDispatch()
    return null
  }
  const wrap = (children: ReactNode) => (
    <StrictMode>
      <DeliveryPromiseProvider
        backend={shop.backend}
        onRefresh={onRefresh}
        onEvent={onEvent}
        {...props}
      >
        <Probe />
        {children}
      </DeliveryPromiseProvider>
    </StrictMode>
  )

  const view = render(wrap(blocks))
  await waitFor(() =>
    expect(page.state.isLoading || page.state.pickupsStatus === 'loading').toBe(false),
  )
  const rerender = (children: ReactNode) => view.rerender(wrap(children))
  return { ...shop, page, onRefresh, onEvent, rerender, user: userEvent.setup() }
}

export const findButton = (name: string | RegExp) => screen.findByRole('button', { name })
export const findDialog = (name: string | RegExp) => screen.findByRole('dialog', { name })
export const expectNoDialog = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull())
