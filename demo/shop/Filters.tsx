import { readDeliveryFacets, type DeliveryFilterValue } from 'delivery-promise-components/core'
import React, { type ReactElement } from 'react'
import { PALETTES } from '../sandbox/art/palettes'
import type { Color } from '../sandbox/data/catalog'
import { ListingFilters } from './blocks'
import { useSearch } from './useSearch'

interface FacetsReply {
  facets: Array<{ key: string; values: Array<{ value: string; name: string; quantity: number }> }>
}

interface FiltersProps {
  facetsUrl: string
  delivery: DeliveryFilterValue
  onDeliveryChange(delivery: DeliveryFilterValue): void
  colors: string[]
  onColorsChange(colors: string[]): void
}

export function Filters(props: FiltersProps): ReactElement {
  const { facetsUrl, delivery, onDeliveryChange, colors, onColorsChange } = props
  const { reply, status } = useSearch<FacetsReply>(facetsUrl, 'facets')
  const values = reply?.facets.find(({ key }) => key === 'color')?.values ?? []
  const toggle = (color: string): void =>
    onColorsChange(colors.includes(color) ? colors.filter((c) => c !== color) : [...colors, color])

  return (
    <>
      {(reply || status !== 'loading') && (
        <ListingFilters
          facets={reply && readDeliveryFacets(reply)}
          value={delivery}
          onChange={onDeliveryChange}
        />
      )}
      {values.length > 0 && (
        <fieldset className="filter">
          <legend>Color</legend>
          {values.map(({ value, name, quantity }) => (
            <label key={value}>
              <input
                type="checkbox"
                checked={colors.includes(value)}
                onChange={() => toggle(value)}
              />
              <span className="swatch" style={{ background: PALETTES[value as Color]?.base }} />
              {name} <span className="filter-count">{quantity}</span>
            </label>
          ))}
        </fieldset>
      )}
    </>
  )
}
