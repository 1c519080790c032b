import { expect, it } from 'vitest'

import { matchStores } from '../../../../react/core/stores/identity'
import { toPickups } from '../../../../react/core/stores/pickups'

/** Stores are written `id name`. Gives the listed id that each offered store is taken for. */
function match(offered: string[], listed: string[], status = 'loaded') {
  const split = (text: string) => text.split(/ (.*)/)
  const list = toPickups(listed.map(split).map(([id, friendlyName]) => ({ id, friendlyName })))
  const options = offered.map(split).map(([id, name]) => ({ store: { id, name } }))
  const { storeOf } = matchStores(options, { stores: { status, list }, account: 'shop' })
  return options.map((option) => storeOf(option)?.pickupPoint.id)
}

it.each([
  ['an equal id first', ['1_a X'], ['shop_a X', '1_a Y'], ['1_a']],
  ['the account’s prefix, whatever the names', ['1_1 Counter'], ['shop_1 Store'], ['shop_1']],
  [
    'ids before a shared name',
    ['1_b Locker', '1_a Locker'],
    ['shop_a Locker', 'shop_b Locker'],
    ['shop_b', 'shop_a'],
  ],
  ['no franchise for the account', ['1_a X'], ['shopsul_a Y'], [undefined]],
  ['no part of an id', ['1_8 X'], ['shop_835 Y'], [undefined]],
  ['a unique name, in any case', ['x centro '], ['a Centro', 'b Sul'], ['a']],
  ['no name that the list has twice', ['x Locker'], ['a Locker', 'b Locker'], [undefined]],
  ['no name that is offered twice', ['x Locker', 'y Locker'], ['a Locker'], [undefined, undefined]],
  [
    'no name whose store an id has claimed',
    ['1_a Sul', 'x Centro'],
    ['shop_a Centro'],
    ['shop_a', undefined],
  ],
])('goes by %s', (_, offered, listed, ids) => {
  expect(match(offered, listed)).toEqual(ids)
})

it('trusts no name until the whole list is there', () => {
  expect(match(['x Centro'], ['a Centro'], 'loading')).toEqual([undefined])
})

it('lists as one only the stores that share both name and street address', () => {
  const at = (id, number, street = 'Rua A') => ({
    id,
    friendlyName: 'Mall',
    address: { street, number },
  })
  const rows = [
    at('north_1', 1),
    at('south_1', 1, 'RUA A '),
    at('b', 2),
    at('c', 1, ''),
    at('d', 1, ''),
  ]
  expect(toPickups(rows).map(({ pickupPoint }) => [pickupPoint.id, pickupPoint.otherIds])).toEqual([
    ['north_1', ['south_1']],
    ['b', undefined],
    ['c', undefined],
    ['d', undefined],
  ])
})
