import React, { type ReactElement } from 'react'
import { PALETTES } from '../sandbox/art/palettes'
import type { Color } from '../sandbox/data/catalog'
import { useSearch } from './useSearch'

interface FacetsReply {
  facets: Array<{ key: string; values: Array<{ value: Color; name: string; quantity: number }> }>
}

interface FiltersProps {
  facetsUrl: string
  colors: string[]
  onColorsChange(colors: string[]): void
}

export function Filters({ facetsUrl, colors, onColorsChange }: FiltersProps): ReactElement {
  const { reply } = useSearch<FacetsReply>(facetsUrl, 'facets')
  const values = reply?.facets.find(({ key }) => key === 'color')?.values ?? []
  const toggle = (color: string): void =>
    onColorsChange(colors.includes(color) ? colors.filter((c) => c !== color) : [...colors, color])

  return (
    <>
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
              <span className="swatch" style={{ background: PALETTES[value].base }} />
              {name} <span className="filter-count">{quantity}</span>
            </label>
          ))}
        </fieldset>
      )}
    </>
  )
}
