// VTEX's real order manager and order items, over the sandbox's Checkout in place of GraphQL.

import { createOrderItemsProvider } from '@vtex/order-items'
import {
  createOrderFormProvider,
  DEFAULT_ORDER_FORM,
  OrderQueueProvider,
  useOrderForm,
  useOrderQueue,
  useQueueStatus,
} from '@vtex/order-manager'
import React, { useEffect, useState } from 'react'

/** `by` tells the platform's requests from the app's, in the sandbox's log and faults. */
export async function callApi(path, by, body?) {
  const url = `${window.__RUNTIME__.rootPath ?? ''}/api/${path}${path.includes('?') ? '&' : '?'}by=${by}`
  const response = await fetch(url, body && { method: 'POST', body: JSON.stringify(body) })
  if (!response.ok) throw new Error(`${url} answered ${response.status}`)
  return response.json()
}

async function callCheckout(path = '', body?) {
  const { orderFormId, items, value } = await callApi(
    `checkout/pub/orderForm${path}`,
    'minicart',
    body,
  )
  const details = {
    additionalInfo: { brandName: 'Alameda' },
    productCategoryIds: '/9/2/',
    productCategories: { 2: 'Decor', 9: 'Home' },
  }
  return {
    ...DEFAULT_ORDER_FORM,
    id: orderFormId,
    items: items.map((item) => ({ ...item, ...details, refId: `REF-${item.id}` })),
    totalizers: [{ id: 'Items', name: 'Items', value }],
    value,
  }
}

async function addItems({ items, marketingData }) {
  const { id } = await callCheckout()
  const orderItems = items.map((item) => ({ ...item, id: String(item.id) }))
  return { data: await callCheckout(`/${id}/items`, { orderItems, marketingData }) }
}

async function updateItems({ orderItems }) {
  const { id, items } = await callCheckout()
  const indexed = orderItems.map(({ uniqueId, quantity }) => ({
    index: items.findIndex((item) => item.uniqueId === uniqueId),
    quantity,
  }))
  return { data: await callCheckout(`/${id}/items/update`, { orderItems: indexed }) }
}

function useGetOrderForm() {
  const [result, setResult] = useState({ loading: true })
  useEffect(() => {
    callCheckout().then(
      (orderForm) => setResult({ loading: false, data: { orderForm } }),
      (error) => setResult({ loading: false, error }),
    )
  }, [])
  return result
}

const ignore = () => undefined
const logger = { log: ignore }

const { OrderFormProvider } = createOrderFormProvider({
  defaultOrderForm: DEFAULT_ORDER_FORM,
  useGetOrderForm,
  useClearOrderFormMessages: () => ignore,
  useToast: () => ({ showToast: ignore, toastState: {} }),
})

const { OrderItemsProvider } = createOrderItemsProvider({
  useOrderForm,
  useOrderQueue,
  useQueueStatus,
  useLogger: () => logger,
  useMutateAddItems: () => addItems,
  useMutateUpdateQuantity: () => updateItems,
  useMutateSetManualPrice: () => ignore,
})

export function CartProviders({ children }) {
  return (
    <OrderQueueProvider>
      <OrderFormProvider>
        <OrderItemsProvider>{children}</OrderItemsProvider>
      </OrderFormProvider>
    </OrderQueueProvider>
  )
}
