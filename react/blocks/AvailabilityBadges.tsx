import type { MouseEvent, ReactElement, ReactNode } from 'react'
import React from 'react'

import type { Styling } from '../core/handles'
import { HEADER_TEXT } from '../core/messages/header'
import type { Badge } from '../core/types'
import { useSlice, useStore } from '../provider/useSlice'
import { useHandles } from '../ui/handles'
import { useText } from '../ui/language'
import { createBlock } from './createBlock'
import { preloadOverlays } from './Lazy'

export interface BadgeProduct {
  productId?: string | null
  /** As search gives them for the shopper's location. */
  deliveryPromisesBadges?: Array<Badge | null> | null
}

export interface AvailabilityBadgesProps extends Styling {
  /** The product, as search returns it. */
  product?: BadgeProduct | null
}

function Line({
  isAvailable,
  children,
}: {
  isAvailable: boolean
  children: ReactNode
}): ReactElement {
  const cx = useHandles()
  const state = isAvailable ? 'available' : 'unavailable'
  return (
    <span className={cx('dp-ui-badge', 'availabilityBadge', state)} data-state={state}>
      <span className={cx('dp-ui-dot', 'availabilityBadgeCircle', state)} />
      {children}
    </span>
  )
}

/** A sentence in which the store's name, at `{store}`, opens the store list. */
function WithStoreButton({ sentence, name }: { sentence: string; name: string }): ReactElement {
  const { dispatch } = useStore()
  const cx = useHandles()
  const [before, after] = sentence.split('{store}')

  function onClick(event: MouseEvent): void {
    // Cards are often links.
    event.preventDefault()
    event.stopPropagation()
    dispatch({ type: 'STEP_OPENED', args: { kind: 'stores', origin: 'pickupPoint' } })
  }

  return (
    <>
      {before}
      <button
        type="button"
        className={cx('dp-ui-badge-button', 'availabilityPickupButton')}
        title={name}
        aria-haspopup="dialog"
        onClick={onClick}
        onFocus={preloadOverlays}
        onPointerEnter={preloadOverlays}
      >
        <bdi className="dp-ui-truncate">{name}</bdi>
      </button>
      {after}
    </>
  )
}

function BadgesBlock({ product }: AvailabilityBadgesProps): ReactElement | null {
  const cx = useHandles()
  const t = useText(HEADER_TEXT)
  const { hasPlace, store } = useSlice(({ choice }) => ({
    hasPlace: !!choice,
    store: choice?.store,
  }))
  if (!hasPlace) return null

  const badges = (product?.deliveryPromisesBadges ?? []).filter((badge) => badge?.typeName)
  const hasDelivery = badges.some((badge) => badge?.typeName === 'delivery')
  const pickups = badges.filter((badge) => badge?.typeName === 'pickup-in-point')
  const atOwnStore = store && pickups.find((badge) => badge?.pickupId === store.id)
  const pickup = atOwnStore ?? pickups[0]
  const storeName = pickup?.pickupName ?? (atOwnStore ? store?.name : undefined)

  return (
    <span className={cx('dp-ui dp-ui-badges', 'availabilityBadges')}>
      {/* No data means no claim. The space stays, so that nothing moves when data comes. */}
      {badges.length > 0 && (
        <>
          <Line isAvailable={hasDelivery}>
            {t(hasDelivery ? 'badge.delivery' : 'badge.noDelivery')}
          </Line>{' '}
          <Line isAvailable={!!pickup}>
            {storeName ? (
              <WithStoreButton sentence={t('badge.pickupAt')} name={storeName} />
            ) : (
              t(pickup ? 'badge.pickup' : 'badge.noPickup')
            )}
          </Line>
        </>
      )}
    </span>
  )
}

/** Says whether a product can be delivered to the shopper, and where it can be picked up. */
export const AvailabilityBadges = /* @__PURE__ */ createBlock(BadgesBlock)
