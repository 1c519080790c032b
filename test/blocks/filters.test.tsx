import { screen, waitFor, within } from '@testing-library/react'
import React, { useState } from 'react'
import { expect, test, vi } from 'vitest'

import { DeliveryFilters } from '../../react/npm'
import type { DeliveryFacets, DeliveryFilterValue } from '../../react/npm'
import { createPickup, SAO_PAULO } from '../support/sample'
import { AT_MOEMA } from './products'
import { findButton, findDialog, openShop } from './shop'

const facet = (value, count, name = value) => ({ value, name, count, selected: false })
const FACETS: DeliveryFacets = {
  shipping: [facet('delivery', 1200), facet('pickup-all', 40), facet('pickup-in-point', 7)],
  pickupPoint: [],
  deliveryOptions: [facet('std', 52, 'Standard'), facet('exp', 0, 'Express')],
  dynamicEstimate: [facet('same-day', 5), facet('next-day', 9), facet('delivery-same-day', 2)],
}

const radio = (name: RegExp) => screen.getByRole('radio', { name })
const checkbox = (name: RegExp) => screen.getByRole('checkbox', { name })
const radiosOf = (name: string) => within(screen.getByRole('group', { name })).getAllByRole('radio')

async function openFilters(
  initial: DeliveryFilterValue = {},
  { facets = FACETS, ...options } = {},
) {
  const onChange = vi.fn()
  function Listing() {
    const [value, setValue] = useState(initial)
    onChange.mockImplementation(setValue)
    return <DeliveryFilters facets={facets} value={value} onChange={onChange} />
  }
  return { ...(await openShop(<Listing />, { session: SAO_PAULO, ...options })), onChange }
}

test('every way to get a product is offered, with the counts that search gave', async () => {
  await openFilters()
  const names = [
    'Delivery or pickup',
    'Delivery Products: 1,200',
    'Pickup at any store Products: 40',
    'Pickup nearby',
    'Paulista Pickup, 0.4 km away',
    'Moema Pickup, 5.2 km away',
  ]
  expect(radiosOf('How to get it')).toEqual(
    names.map((name) => screen.getByRole('radio', { name })),
  )
  expect(radio(/^Delivery or pickup/)).toBeChecked()
})

test('each tick gives the host the whole next value, and writes nothing', async () => {
  const { user, onChange, backend } = await openFilters()
  await user.click(checkbox(/^In stock only/))
  await user.click(checkbox(/^Standard/))
  await user.click(checkbox(/^Express/))
  await user.click(checkbox(/^Standard/))
  await user.click(radio(/^Tomorrow/))
  expect(onChange).toHaveBeenLastCalledWith({
    deliveryOptions: ['exp'],
    dynamicEstimate: 'next-day',
    hideUnavailableItems: true,
  })
  expect(backend.writeChoice).not.toHaveBeenCalled()
})

test('it shows only what the host gives it', async () => {
  const { user } = await openShop(<DeliveryFilters value={{}} onChange={() => {}} />, {
    session: SAO_PAULO,
  })
  await user.click(radio(/^Pickup nearby/))
  expect(radio(/^Pickup nearby/)).not.toBeChecked()
})

test('a store drops the filters that only suit delivery', async () => {
  const { user, onChange } = await openFilters({
    deliveryOptions: ['std'],
    dynamicEstimate: 'delivery-same-day',
  })
  await user.click(radio(/^Moema/))
  expect(onChange).toHaveBeenLastCalledWith({
    shipping: 'pickup-in-point',
    pickupPoint: 'sp:moema=2',
  })
  expect(radio(/^Moema.*Products: 7$/)).toBeChecked()
  expect(screen.queryByRole('group', { name: 'Delivery options' })).toBeNull()
  expect(screen.queryByRole('radio', { name: /^Delivery today/ })).toBeNull()
})

test('"In stock only" is on for as long as a delivery filter is', async () => {
  const { user } = await openFilters({ shipping: 'delivery' })
  expect(checkbox(/^In stock only/)).toBeChecked()
  expect(checkbox(/^In stock only/)).toBeDisabled()
  await user.click(radio(/^Delivery or pickup/))
  expect(checkbox(/^In stock only/)).not.toBeChecked()
})

test('the header’s store overrules the value, and is changed in the header’s dialog', async () => {
  const { user, onChange } = await openFilters({ shipping: 'delivery' }, { session: AT_MOEMA })
  expect(radiosOf('How to get it')).toEqual([radio(/^Moema/)])
  expect(radio(/^Moema/)).toBeChecked()
  await user.click(radio(/^Today/))
  expect(onChange).toHaveBeenLastCalledWith({ dynamicEstimate: 'same-day' })

  await user.click(await findButton('Change delivery or pickup'))
  await findDialog('How would you like to get your order?')
  await user.click(await findButton(/^Delivery Sent/))
  await waitFor(() => expect(radiosOf('How to get it')).toEqual([radio(/^Delivery Products/)]))
})

test('a filter that is no longer offered stays in sight, to be taken off', async () => {
  const { user, onChange } = await openFilters({
    shipping: 'pickup-in-point',
    pickupPoint: 'closed-down',
    dynamicEstimate: 'pickup-next-day',
  })
  expect(radio(/^Selected store/)).toBeChecked()
  expect(radio(/^Pickup tomorrow/)).toBeChecked()
  await user.click(radio(/^Any time/))
  await user.click(radio(/^Delivery or pickup/))
  expect(onChange).toHaveBeenLastCalledWith({})
})

test('of many stores it lists three, with their own counts, and the dialog has the rest', async () => {
  const stores = Array.from({ length: 40 }, (_, id) => createPickup(`s${id}`, `Store ${id}`, id))
  const { user } = await openFilters(
    {},
    {
      stores: { [SAO_PAULO.zipcode]: stores },
      facets: { ...FACETS, pickupPoint: [facet('s1', 12)] },
    },
  )
  expect(screen.getAllByRole('radio', { name: /^Store/ })).toHaveLength(3)
  expect(radio(/^Store 1/)).toHaveAccessibleName(/Products: 12$/)
  await user.click(await findButton('Choose another store'))
  await findDialog('Choose a store')
})

test('with no location it offers stock alone, and the way to set one', async () => {
  const { user } = await openFilters({ shipping: 'delivery' }, { session: undefined })
  expect(screen.queryByRole('radio')).toBeNull()
  expect(checkbox(/^In stock only/)).toBeEnabled()
  await user.click(await findButton('Set location'))
  await findDialog('Where are you shopping from?')
})
