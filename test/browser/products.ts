import type { Locator, Page } from '@playwright/test'

import { SAO_PAULO_FACETS } from './shop'
import type { Shop } from './shop'

/** A Tuesday morning in São Paulo, before every cut-off time. */
export const MORNING = '2027-01-05T10:00:00-03:00'

export const atStore = (id: string) =>
  `${SAO_PAULO_FACETS};shipping=pickup-in-point;pickupPoint=alamedabr_${id}`

export const cards = (page: Page): Locator =>
  page.getByRole('list', { name: 'Products' }).getByRole('listitem')
export const card = (page: Page, name: string): Locator => cards(page).filter({ hasText: name })

/** Opens the shop for someone whose session holds these facets, with both clocks set to `now`. */
export async function returnTo(
  shop: Shop,
  params: Parameters<Shop['open']>[0],
  { facets = SAO_PAULO_FACETS, now = MORNING } = {},
) {
  await shop.control.seed({ facets })
  await shop.control.setClock(now)
  await shop.page.clock.install({ time: new Date(now) })
  await shop.open({ refresh: 'in-place', ...params })
}

export async function requestsTo(shop: Shop, name: string) {
  return (await shop.control.state()).requests.filter(({ endpoint }) => endpoint === name)
}
