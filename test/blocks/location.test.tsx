import { screen, waitFor, within } from '@testing-library/react'
import React from 'react'
import { expect, test } from 'vitest'

import { DeliveryError, ShopperLocationSetter } from '../../react/npm'
import { ARMCHAIR, MUG, RIO, SAO_PAULO } from '../support/sample'
import { expectNoDialog, findButton, findDialog, openShop } from './shop'

const findField = () => screen.findByRole('textbox', { name: 'CEP' })

test('a shopper types a code into the popover, and the header shows city and code', async () => {
  const { user, server, onRefresh } = await openShop(<ShopperLocationSetter />)
  await user.type(await findField(), '01310100{Enter}')

  await findButton(/^Your location São Paulo, ?01310-100$/)
  await expectNoDialog()
  await waitFor(() => expect(onRefresh).toHaveBeenCalledTimes(1))
  expect(server.session).toEqual(SAO_PAULO)
  expect(await screen.findByRole('status')).toHaveTextContent(
    'Your location is São Paulo, 01310-100.',
  )
})

test.each([
  ['', 'Enter your CEP.'],
  ['0131', 'That CEP is too short.'],
  ['O1310-1OO', 'That is not a valid CEP.'],
  ['99999999', 'We could not find that CEP.'],
  ['53990000', 'We have no delivery or pickup for that CEP'],
])('"%s" gets its own error, tied to the field until the text changes', async (text, message) => {
  const { user, backend } = await openShop(<ShopperLocationSetter required />)
  const field = await findField()
  await user.type(field, `${text}{Enter}`)

  await waitFor(() => expect(field).toHaveAccessibleDescription(expect.stringContaining(message)))
  expect(field).toBeInvalid()
  expect(backend.writeChoice).not.toHaveBeenCalled()
  await user.type(field, '1')
  expect(field).toBeValid()
})

test('a failed write keeps the old code and offers another try', async () => {
  const { user, backend, onRefresh, page } = await openShop(<ShopperLocationSetter />, {
    session: SAO_PAULO,
  })
  backend.writeChoice.mockRejectedValueOnce(new DeliveryError('service'))
  await user.click(await findButton(/Your location/))
  await findField()
  await user.keyboard('22250040{Enter}')

  const retry = await findButton('Try again')
  expect(page.state.zipcode).toBe(SAO_PAULO.zipcode)
  expect(onRefresh).not.toHaveBeenCalled()
  await user.click(retry)
  await findButton(/Rio de Janeiro/)
})

test('the location can be removed when it is optional, and not when it is required', async () => {
  const { user, server, rerender } = await openShop(<ShopperLocationSetter required />, {
    session: SAO_PAULO,
  })
  await user.click(await findButton(/Your location/))
  await findField()
  expect(screen.queryByRole('button', { name: 'Remove my location' })).toBeNull()
  await user.keyboard('{Escape}')

  rerender(<ShopperLocationSetter />)
  await user.click(await findButton(/Your location/))
  await user.click(await findButton('Remove my location'))
  await findButton('Your location Enter CEP')
  expect(server.session).toBeUndefined()
})

test('a place with no city is shown by its code', async () => {
  await openShop(<ShopperLocationSetter mode="icon" />, {
    session: { zipcode: '39280000', countryCode: 'BRA' },
  })
  expect(await findButton('Your location 39280-000')).toHaveAttribute('data-mode', 'icon')
})

test('the help link is there only where the country has one', async () => {
  const { backend, rerender } = await openShop(<ShopperLocationSetter required />)
  expect(await screen.findByRole('link', { name: /I don’t know my CEP/ })).toHaveAttribute(
    'target',
    '_blank',
  )
  backend.country = 'BOL'
  rerender(<ShopperLocationSetter required mode="icon" />)
  await screen.findByRole('textbox', { name: 'Postal code' })
  expect(screen.queryByRole('link')).toBeNull()
})

test('a list of places stands in for the field, and the header names the place', async () => {
  const places = [
    { label: 'Região da Paulista', code: '01310-100' },
    { label: 'Botafogo', code: '22250040' },
    { label: 'Região with no code', code: '' },
  ]
  const { user, server } = await openShop(<ShopperLocationSetter required places={places} />)
  await user.type(await screen.findByRole('searchbox', { name: 'Search for your area' }), 'REGIAO')
  expect(screen.getAllByRole('listitem')).toHaveLength(1)
  await user.keyboard('{Enter}')

  await findButton('Your location Região da Paulista')
  expect(server.session?.zipcode).toBe(SAO_PAULO.zipcode)
})

test.each([
  ['Keep my cart', SAO_PAULO, [MUG, ARMCHAIR]],
  ['Remove and continue', RIO, [MUG]],
])(
  'items that a new code puts out of reach wait for the shopper: %s',
  async (answer, place, cart) => {
    const { user, server } = await openShop(<ShopperLocationSetter />, {
      session: SAO_PAULO,
      cart: [MUG, ARMCHAIR],
    })
    await user.click(await findButton(/Your location/))
    await findField()
    await user.keyboard('22250040{Enter}')

    const dialog = await findDialog('Some items in your cart are not available')
    expect(dialog).toHaveAccessibleDescription(
      /cannot get these items to Rio de Janeiro, 22250-040/,
    )
    expect(within(dialog).getByRole('listitem')).toHaveTextContent('Armchair')
    expect(screen.getAllByRole('dialog')).toHaveLength(1)
    await user.click(await findButton(answer))

    await expectNoDialog()
    expect(server).toMatchObject({ session: place, cart })
  },
)

test('text from a server stays text', async () => {
  const city = '<img src=x>{store}$&'
  await openShop(<ShopperLocationSetter />, { session: { ...SAO_PAULO, city } })
  expect(await findButton(/Your location/)).toHaveTextContent(city)
  expect(document.querySelector('img')).toBeNull()
})
