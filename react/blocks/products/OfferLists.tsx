import type { ReactElement } from 'react'
import React, { useState } from 'react'

import { HEADER_TEXT } from '../../core/messages/header'
import { SUMMARY_TEXT } from '../../core/messages/summary'
import type { Offer, PickupOption } from '../../core/products/offer'
import { formatDistance } from '../../core/stores/distance'
import type { SkuOrder } from '../../core/types'
import { useSlice, useStore } from '../../provider/useSlice'
import { Button } from '../../ui/Button'
import { useHandles } from '../../ui/handles'
import { STORE, TRUCK } from '../../ui/Icon'
import { useLocale, useText } from '../../ui/language'
import { StepButton } from '../shared/StepButton'
import { Group, Lack, Row } from './parts'

const FIRST_STORES = 3

function PickupRow({ option }: { option: PickupOption }): ReactElement {
  const { dispatch, options } = useStore()
  const t = useText({ ...HEADER_TEXT, ...SUMMARY_TEXT })
  const locale = useLocale()
  const { store, pickup, isOwn } = option
  const { distance } = store
  const isBusy = useSlice(
    ({ request }) => request?.change.kind === 'pickup' && request.change.pickup === pickup,
  )

  return (
    <Row option={option}>
      <bdi hidden={distance === undefined}>
        {distance !== undefined && formatDistance(distance, options.backend.country, locale)}
      </bdi>{' '}
      {isOwn && <span className="dp-ui-tag">{t('store.label')}</span>}
      {!isOwn && pickup && (
        <Button
          variant="link"
          handle="summaryStoreButton"
          isBusy={isBusy}
          onClick={() => dispatch({ type: 'UPDATE_PICKUP', args: { pickup } })}
        >
          <span>{t('summary.choose')}</span> <span className="dp-ui-hidden">{store.name}</span>
        </Button>
      )}
    </Row>
  )
}

function Deliveries({ deliveries }: Offer): ReactElement {
  const t = useText({ ...HEADER_TEXT, ...SUMMARY_TEXT })
  return (
    <Group icon={TRUCK} title={t('method.delivery')}>
      {deliveries.length ? (
        <ul>
          {deliveries.map((option, index) => (
            <Row key={index} option={option}>
              <bdi>{option.name}</bdi>
            </Row>
          ))}
        </ul>
      ) : (
        <Lack>{t('summary.noDelivery')}</Lack>
      )}
    </Group>
  )
}

function Pickups({ pickups, lacksOwn, order }: Offer & { order: SkuOrder }): ReactElement {
  const ownName = useSlice((state) => state.choice?.store?.name)
  const hasOthers = useSlice(({ stores }) => stores.list.length > pickups.length)
  const cx = useHandles()
  const t = useText({ ...HEADER_TEXT, ...SUMMARY_TEXT })
  const [showsAll, setShowsAll] = useState(false)
  return (
    <Group icon={STORE} title={t('method.pickup')}>
      {!pickups.length && <Lack>{t('summary.noPickup')}</Lack>}
      {pickups.length > 0 && lacksOwn && ownName && (
        <p className={cx('dp-ui-note', 'summaryUnavailable', 'store')}>
          {t('summary.notAtStore', { store: ownName })}
        </p>
      )}
      {pickups.length > 0 && (
        <ul>
          {pickups.slice(0, showsAll ? undefined : FIRST_STORES).map((option) => (
            <PickupRow key={option.store.id} option={option} />
          ))}
        </ul>
      )}
      {pickups.length > FIRST_STORES && (
        <Button variant="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {t(showsAll ? 'summary.fewerStores' : 'summary.moreStores')}
        </Button>
      )}
      {hasOthers && (showsAll || pickups.length <= FIRST_STORES) && (
        <StepButton step={{ kind: 'stores', origin: 'pickupPoint', order }}>
          {t('summary.allStores')}
        </StepButton>
      )}
    </Group>
  )
}

/** Both ways to get an order, starting with the one that the shopper has chosen. */
export function OfferLists({ offer, order }: { offer: Offer; order: SkuOrder }): ReactElement {
  const prefersPickup = useSlice((state) => !!state.choice?.store)
  const lists = [
    <Deliveries key="delivery" {...offer} />,
    <Pickups key="pickup" {...offer} order={order} />,
  ]
  return <>{prefersPickup ? lists.reverse() : lists}</>
}
