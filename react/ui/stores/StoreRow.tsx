import type { ReactElement } from 'react'
import React, { useState } from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { FORM_TEXT } from '../../core/messages/form'
import { formatAddress } from '../../core/place/address'
import { formatDistance } from '../../core/stores/distance'
import type { Pickup } from '../../core/types'
import { Button } from '../Button'
import { NO_FORM } from '../dom'
import { useHandles } from '../handles'
import { useLocale, useText } from '../language'
import { TodayHours, WeekHours } from './StoreHours'

export interface StoreRowOptions {
  country: string
  timeZone?: string
  renderStock?: (pickup: Pickup, isChecked: boolean) => ReactElement
}

interface StoreRowProps extends StoreRowOptions {
  pickup: Pickup
  groupName: string
  /** Why the store leads the list. */
  tag?: string
  isChecked: boolean
  onCheck(): void
}

function StoreDetails({ pickup, country, timeZone }: StoreRowProps): ReactElement {
  const t = useText({ ...DIALOG_TEXT, ...FORM_TEXT })
  const [showsWeek, setShowsWeek] = useState(false)
  const { address, businessHours: hours = [] } = pickup.pickupPoint
  const destination = [formatAddress(address, country), address.state, address.postalCode].filter(
    Boolean,
  )
  return (
    <div className="dp-ui-store-details">
      <div className="dp-ui-links">
        {hours.length > 0 && (
          <Button variant="link" aria-expanded={showsWeek} onClick={() => setShowsWeek(!showsWeek)}>
            {t('hours.week')}
          </Button>
        )}
        {address.street && (
          <a
            className="dp-ui-button dp-ui-link-button"
            href={`https://www.google.com/maps/dir/?api=1&destination=${encodeURIComponent(destination.join(', '))}`}
            target="_blank"
            rel="noopener noreferrer"
            title={t('opensNewTab')}
          >
            {t('stores.directions')}
          </a>
        )}
      </div>
      {showsWeek && <WeekHours hours={hours} timeZone={timeZone} />}
    </div>
  )
}

/** Only the checked row has links, which keeps the list a single stop for the Tab key. */
export function StoreRow(props: StoreRowProps): ReactElement {
  const { pickup, country, isChecked } = props
  const { friendlyName, address, businessHours = [] } = pickup.pickupPoint
  const cx = useHandles()
  const locale = useLocale()
  const own = cx('dp-ui-store', 'pickupPointItem')
  return (
    <div className={isChecked ? cx(own, 'pickupPointItemSelected') : own} data-checked={isChecked}>
      <label className="dp-ui-store-main">
        <input
          className="dp-ui-radio"
          type="radio"
          form={NO_FORM}
          name={props.groupName}
          checked={isChecked}
          onChange={props.onCheck}
        />
        <span className="dp-ui-store-name" title={friendlyName}>
          <bdi className={isChecked ? undefined : 'dp-ui-truncate'}>{friendlyName}</bdi>{' '}
          {props.tag && <span className="dp-ui-tag">{props.tag}</span>}
        </span>{' '}
        <span className="dp-ui-distance">
          {pickup.distance !== undefined && formatDistance(pickup.distance, country, locale)}
        </span>{' '}
        <span className="dp-ui-address">
          <bdi>{formatAddress(address, country)}</bdi>
        </span>{' '}
        <TodayHours hours={businessHours} timeZone={props.timeZone} />{' '}
        {props.renderStock?.(pickup, isChecked)}
      </label>
      {isChecked && <StoreDetails {...props} />}
    </div>
  )
}
