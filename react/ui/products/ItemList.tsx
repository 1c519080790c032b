import type { ReactElement } from 'react'
import React from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import type { CartItem } from '../../core/types'
import { useHandles } from '../handles'
import { useLocale, useText } from '../language'

export function ItemList({ items }: { items: CartItem[] }): ReactElement {
  const cx = useHandles()
  const t = useText(DIALOG_TEXT)
  const locale = useLocale()
  return (
    <ul className={cx('dp-ui-items', 'unavailableItemsModalList')}>
      {items.map((item) => (
        <li key={item.uniqueId} className={cx('dp-ui-item', 'unavailableItemsModalProductItem')}>
          {item.imageUrl && (
            // Checkout gives its images as `http:`, which a secure page may block.
            <img
              className="dp-ui-item-image"
              src={item.imageUrl.replace(/^http:/, '')}
              alt=""
              loading="lazy"
            />
          )}
          <div>
            <p>
              <bdi>{item.name}</bdi>
            </p>
            <p className="dp-ui-fine">
              {t('unavailable.quantity', { count: item.quantity.toLocaleString(locale) })}
            </p>
            {!!item.availableQuantity && (
              <p className="dp-ui-fine">
                {t('unavailable.only', { count: item.availableQuantity.toLocaleString(locale) })}
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  )
}
