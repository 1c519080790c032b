import type { MiddlewareHandler } from 'hono'
import { getCookie } from 'hono/cookie'
import { createBrowser, createCart, type SandboxEnv, type Session } from './state'
import type { Cart } from './types'

/**
 * The Brazilian shop as one account for all callers, who share its switches and its log. As on VTEX,
 * a shopper is known by VTEX's cookies alone, and those are `Secure` and name the account's domain.
 */
export function identifyShopper(domain: string, now: () => number): MiddlewareHandler<SandboxEnv> {
  const browser = createBrowser()
  const sessions = new Map<string, Session>()
  const carts = new Map<string, Cart>()

  return async (c, next) => {
    const cartId =
      /orderForm\/(\w+)/.exec(c.req.path)?.[1] ??
      getCookie(c, 'checkout.vtex.com')?.replace('__ofid=', '')
    const shared = browser.shops.br
    const own = {
      ...shared,
      session: sessions.get(getCookie(c, 'vtex_session') ?? ''),
      cart: carts.get(cartId ?? '') ?? createCart(),
    }
    c.set('browser', browser)
    c.set('state', c.req.path.startsWith('/sandbox/') ? shared : own)
    c.set('now', browser.stoppedAt ?? now())
    await next()

    if (own.session) sessions.set(own.session.id, own.session)
    if (c.req.path.includes('/orderForm') && !c.req.path.includes('/simulation')) {
      carts.set(own.cart.orderFormId, own.cart)
      // So that the control API shows the cart that was last used.
      shared.cart = own.cart
    }
    const cookies = c.res.headers.getSetCookie()
    c.header('Set-Cookie', undefined)
    for (const cookie of cookies)
      c.header('Set-Cookie', `${cookie}; Domain=${domain}; Secure`, { append: true })
  }
}
