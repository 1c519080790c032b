// Stands in for the provider of vtex.delivery-promise-components, with the behaviours that matter
// to an app beside it. It shares no code with that app, or with ours.

import { useOrderItems } from '@vtex/order-items'
import React, { createContext, useContext, useEffect, useRef, useState } from 'react'

import { callApi } from './cart'

const Context = createContext(undefined)

export function useOriginal() {
  const original = useContext(Context)
  if (!original) throw new Error('There is no provider.')
  return original
}

/** From `shipping_info`, or else the segment. */
function readSaved() {
  const cookie = /shipping_info=([^;]*)/.exec(document.cookie)?.[1].split(':')
  const segment = JSON.parse(atob(window.__RUNTIME__.segmentToken)).facets?.split(';')
  const saved = Object.fromEntries((cookie ?? segment ?? []).map((facet) => facet.split('=')))
  return { zipcode: saved['zip-code'], method: saved.shipping, storeId: saved.pickupPoint }
}

/** Replaces the session's facets whole. */
async function write({ zipcode, method, storeId }) {
  const { country } = window.__RUNTIME__.culture
  const address = await callApi(`checkout/pub/postal-code/${country}/${zipcode}`, 'original')
  const facets = [
    `zip-code=${zipcode}`,
    `country=${country}`,
    `coordinates=${address.geoCoordinates}`,
    method && `shipping=${method}`,
    storeId && `pickupPoint=${storeId}`,
  ].filter(Boolean)
  document.cookie = `shipping_info=${facets.join(':')};path=/;max-age=1800`
  await callApi('sessions', 'original', { public: { facets: { value: facets.join(';') } } })
}

export function OriginalProvider({ children }) {
  const [saved, setSaved] = useState({})
  const [isLoading, setIsLoading] = useState(true)
  const { addItems } = useOrderItems()
  const waiting = useRef()

  async function apply(next) {
    setIsLoading(true)
    setSaved(next)
    if (next.zipcode) await write(next).catch(() => undefined)
    setIsLoading(false)
  }

  useEffect(() => {
    apply(readSaved())
    window.addEventListener('message', ({ data }) => {
      if (data?.id === 'item-added-to-cart-shipping-modal') waiting.current = data.addToCartInfo
    })
  }, [])

  const state = {
    isLoading,
    zipcode: saved.zipcode,
    deliveryPromiseMethod: saved.method,
    selectedPickup: saved.storeId && { pickupPoint: { id: saved.storeId } },
  }
  async function change(changes) {
    await apply({ zipcode: saved.zipcode, ...changes })
    if (changes.method && waiting.current)
      addItems(waiting.current.skuItems, waiting.current.options)
    waiting.current = undefined
  }
  return <Context.Provider value={{ state, change }}>{children}</Context.Provider>
}
