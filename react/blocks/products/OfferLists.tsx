import type { ReactElement, ReactNode } from 'react'
import React, { useContext, useState } from 'react'

import { HEADER_TEXT } from '../../core/messages/header'
import { SUMMARY_TEXT } from '../../core/messages/summary'
import { describeOption } from '../../core/products/describe'
import type { Offer, PickupOption } from '../../core/products/offer'
import { formatDistance } from '../../core/stores/distance'
import type { ShippingOption } from '../../core/types'
import { useSlice, useStore } from '../../provider/useSlice'
import { Button } from '../../ui/Button'
import { useHandles } from '../../ui/handles'
import type { IconShape } from '../../ui/Icon'
import { Icon, STORE, TRUCK } from '../../ui/Icon'
import { LanguageContext, useLocale, useText } from '../../ui/language'
import { useMoment } from './useMoment'

const FIRST_STORES = 3

function Price({ price, firstWindow }: ShippingOption): ReactElement | null {
  const { currency } = useStore().options
  const cx = useHandles()
  const t = useText(SUMMARY_TEXT)
  const locale = useLocale()
  if (!currency || price === undefined) return null

  const amount = (price / 100).toLocaleString(locale, { style: 'currency', currency })
  const isFree = !price && !firstWindow
  const [before, after] = firstWindow ? t('summary.from').split('{price}') : []
  return (
    <span className={cx('dp-ui-price', 'summaryPrice', isFree && 'free')} data-free={isFree}>
      <span>{before}</span>
      {/* Right to left, a symbol such as R$ would come apart. */}
      <bdi dir="ltr">{isFree ? t('summary.free') : amount}</bdi>
      <span>{after}</span>
    </span>
  )
}

/** The date leads, since that is what shoppers choose by. The children are the small print. */
function Row({ option, children }: { option: ShippingOption; children: ReactNode }): ReactElement {
  const cx = useHandles()
  const t = useText(HEADER_TEXT)
  const { store } = option
  const sentence =
    describeOption(option, useContext(LanguageContext), useMoment()) ??
    t(store ? 'badge.pickupAt' : 'badge.delivery')
  const [before, after] = sentence.split('{store}')
  return (
    <li
      key={typeof option.price}
      className={cx('dp-ui-offer', 'summaryOption', store ? 'pickup' : 'delivery')}
    >
      <span className={cx('dp-ui-offer-time', 'summaryEstimate')}>
        <span>{before}</span>
        {store && <bdi>{store.name}</bdi>}
        <span>{after}</span>
      </span>{' '}
      <Price {...option} /> <span className="dp-ui-offer-detail">{children}</span>
    </li>
  )
}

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

interface GroupProps {
  icon: IconShape
  title: string
  children: ReactNode
}

function Group({ icon, title, children }: GroupProps): ReactElement {
  const cx = useHandles()
  return (
    <div className={cx('dp-ui-offers', 'summaryGroup')}>
      <Icon shape={icon} />
      <h3 className={cx('dp-ui-offers-title', 'summaryGroupTitle')}>{title}</h3>
      {children}
    </div>
  )
}

function Lack({ children }: { children: string }): ReactElement {
  return <p className={useHandles()('dp-ui-muted', 'summaryUnavailable')}>{children}</p>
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

function Pickups({ pickups, lacksOwn }: Offer): ReactElement {
  const ownName = useSlice((state) => state.choice?.store?.name)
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
    </Group>
  )
}

/** Both ways to get an order, starting with the one that the shopper has chosen. */
export function OfferLists({ offer }: { offer: Offer }): ReactElement {
  const prefersPickup = useSlice((state) => !!state.choice?.store)
  const lists = [<Deliveries key="delivery" {...offer} />, <Pickups key="pickup" {...offer} />]
  return <>{prefersPickup ? lists.reverse() : lists}</>
}
