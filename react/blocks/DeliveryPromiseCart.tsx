import type { ReactElement } from 'react'
import React, { useEffect, useRef, useState } from 'react'

import { reportError } from '../core/flows/context'
import type { Styling } from '../core/handles'
import { needsReload } from '../core/loader'
import { CART_TEXT } from '../core/messages/cart'
import { HEADER_TEXT } from '../core/messages/header'
import { MAX_AGE_MS } from '../core/products/cache'
import type { Line } from '../core/products/outlook'
import { getMethodStep } from '../core/state/sequencing'
import type { Choice } from '../core/types'
import { useSlice, useStore } from '../provider/useSlice'
import { ErrorNote } from '../ui/ErrorNote'
import { Frame, useFrameRef } from '../ui/Frame'
import { useHandles } from '../ui/handles'
import { useText } from '../ui/language'
import { useKeptFocus } from '../ui/useKeptFocus'
import { CartDelivery, CartPickup } from './cart/CartWays'
import type { Asked, Memo } from './cart/useAsked'
import { MemoContext } from './cart/useAsked'
import { useIsVisible } from './cart/useIsVisible'
import {
  useCartLines,
  useOutlook,
  useOwnStore,
  useSoonestPickup,
  useStock,
} from './cart/useOutlook'
import { PlaceLine, Skeleton, useLoadingHeight } from './products/parts'
import { createBlock } from './shared/createBlock'
import { LOCATION_STEP, StepButton } from './shared/StepButton'

export type DeliveryPromiseCartProps = Styling

interface CartProps {
  isVisible: boolean
  /** Forgets every answer. */
  onRetry(): void
}

interface WaysProps extends CartProps {
  choice: Choice
  cart: Asked<Line[]> | undefined
}

function Ways({ choice, cart, isVisible, onRetry }: WaysProps): ReactElement {
  const t = useText(CART_TEXT)
  const box = useRef<HTMLDivElement>(null)
  const [attempt, setAttempt] = useState(1)
  const stores = useSlice((state) => state.stores)
  const answer = useOutlook(cart?.value, choice, stores, isVisible)
  const outlook = answer?.value
  const stock = useStock(outlook, useOwnStore(), isVisible)
  const soonest = useSoonestPickup(outlook)

  const hasFailed = (cart && !cart.value) || (answer && !outlook)
  const isLoading = !hasFailed && (!outlook || (!!choice.store && !stock))
  const height = useLoadingHeight(box, isLoading)
  function retry(): void {
    setAttempt(attempt + 1)
    onRetry()
  }
  const error = { message: t('cart.failed'), onRetry: retry, needsReload: needsReload(attempt) }

  return (
    <div ref={box} className="dp-ui-summary-body" style={{ height }} aria-live="polite">
      <ErrorNote error={hasFailed ? error : undefined} />
      {isLoading && <p className="dp-ui-hidden">{t('cart.loading')}</p>}
      {isLoading && <Skeleton />}
      {outlook && !choice.store && <CartDelivery {...outlook.delivery} />}
      {soonest && !choice.method && <CartPickup supply={{ options: [soonest], missing: [] }} />}
      {stock && choice.store && <CartPickup supply={stock.value} store={choice.store.name} />}
    </div>
  )
}

function Cart(props: CartProps): ReactElement | null {
  const store = useStore()
  const cx = useHandles()
  const t = useText({ ...HEADER_TEXT, ...CART_TEXT })
  const choice = useSlice((state) => state.choice)
  const cart = useCartLines(props.isVisible)
  // While the cart is read again, the block stays as it was: there, or not.
  const isShown = useRef(false)
  if (cart) isShown.current = cart.value?.length !== 0
  if (!isShown.current) return null

  return (
    <section className={cx('dp-ui-summary dp-ui-cart', 'cart')} aria-label={t('cart.title')}>
      <h2 className={cx('dp-ui-summary-title', 'summaryTitle')}>{t('cart.title')}</h2>
      {choice ? <PlaceLine choice={choice} /> : <p className="dp-ui-muted">{t('cart.prompt')}</p>}
      {choice && <Ways {...props} choice={choice} cart={cart} />}
      <div className={cx('', 'cartChangeButtonContainer')}>
        <StepButton step={choice ? getMethodStep(store.state) : LOCATION_STEP}>
          {t(choice ? (choice.method ? 'cart.change' : 'cart.choose') : 'location.prompt')}
        </StepButton>
      </div>
    </section>
  )
}

/** The frame stays for an empty cart, with no size, to tell when the block comes into view. */
function CartBlock(): ReactElement {
  const store = useStore()
  const canAsk = !!store.options.backend.getShippingOptions
  useEffect(() => {
    const fault = 'DeliveryPromiseCart needs a backend with getShippingOptions.'
    if (!canAsk) reportError(store, 'render', new Error(fault))
  }, [store, canAsk])

  const frame = useFrameRef()
  useKeptFocus(frame)
  const isVisible = useIsVisible(frame)
  const [memo, setMemo] = useState<Memo>(() => new Map())
  const forget = (): void => setMemo(new Map())
  useEffect(() => {
    const timer = setTimeout(() => setMemo(new Map()), MAX_AGE_MS)
    return () => clearTimeout(timer)
  }, [memo])

  return (
    <Frame
      as="div"
      frameRef={frame}
      className={useHandles()('dp-ui dp-ui-cart-frame', 'cartContainer')}
      tabIndex={-1}
    >
      <MemoContext.Provider value={memo}>
        <Cart isVisible={isVisible} onRetry={forget} />
      </MemoContext.Provider>
    </Frame>
  )
}

/** How and when the cart comes under the shopper's choice, at what price, and what cannot. */
export const DeliveryPromiseCart = /* @__PURE__ */ createBlock<DeliveryPromiseCartProps>(CartBlock)
