// The providers that vtex.store mounts around every page, and again on each navigation.

import { useOrderItems } from '@vtex/order-items'
import React, { createContext, useContext, useEffect, useRef, useState } from 'react'

import { callApi } from './cart'
import { BEFORE_START, createOriginal, startPredecessor } from './rivals'
import type { Surroundings } from './rivals'

const Context = createContext(undefined)

export function useOriginal() {
  const original = useContext(Context)
  if (!original) throw new Error('There is no provider.')
  return original
}

function getSurroundings(by: string): Surroundings {
  const { culture, segmentToken } = window.__RUNTIME__
  const { country } = culture
  const activeIds = (rows, getId) => rows.filter((row) => row.isActive).map(getId)
  return {
    country,
    segment: JSON.parse(atob(segmentToken)).facets ?? '',
    lookUp: async (code) =>
      (await callApi(`checkout/pub/postal-code/${country}/${code}`, by)).geoCoordinates,
    async listStores(code) {
      // Version 1 ignores the segment, as the original's call does by sending no cookies.
      const path = `intelligent-search/v1/pickup-point-availability?zip-code=${code}&country=${country}`
      return activeIds((await callApi(path, by)).pickupPointDistances ?? [], (row) => row.pickupId)
    },
    async listCheckoutStores(code) {
      const { items } = await callApi(
        `checkout/pub/pickup-points?postalCode=${code}&countryCode=${country}`,
        by,
      )
      return activeIds(
        items.map((item) => item.pickupPoint),
        (row) => row.id,
      )
    },
    writeFacets: (value) => callApi('sessions', by, { public: { facets: { value } } }),
    savePreference: (id) =>
      localStorage.setItem('vtex.search.pickupInPoint', JSON.stringify({ id })),
  }
}

/** One call for each page load. */
let salesChannel: Promise<unknown>

// For the stories alone: the real providers give no sign of having ended.
window.mountsUnderWay = 0

export function VtexProviders({ children }) {
  const [state, setState] = useState(() => {
    window.mountsUnderWay++
    return BEFORE_START
  })
  const { addItems } = useOrderItems()
  const waiting = useRef()
  const isMounted = useRef(true)
  const original = useRef()
  const get = () =>
    (original.current ??= createOriginal(
      getSurroundings('original'),
      (next) => isMounted.current && setState(next),
    ))

  useEffect(() => {
    salesChannel ??= callApi('sessions?items=store.channel', 'runtime').catch(
      () => new Promise(() => {}),
    )
    Promise.all([
      get().startUp(),
      salesChannel.then(() => isMounted.current && get().startUp()),
      startPredecessor(getSurroundings('predecessor')),
    ]).then(() => window.mountsUnderWay--)
    window.addEventListener('message', ({ data }) => {
      if (data?.id === 'item-added-to-cart-shipping-modal') waiting.current = data.addToCartInfo
    })
    return () => void (isMounted.current = false)
  }, [])

  async function changeMethod(method, storeId) {
    await get().changeMethod(method, storeId)
    if (waiting.current) addItems(waiting.current.skuItems, waiting.current.options)
    waiting.current = undefined
  }
  // Like the real one, it does not keep its identity.
  const dispatch = (action) => get().dispatch(action)
  const changeCode = (code) => get().changeCode(code)
  return (
    <Context.Provider value={{ state, dispatch, changeCode, changeMethod }}>
      {children}
    </Context.Provider>
  )
}
