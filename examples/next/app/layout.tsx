import 'delivery-promise-components/styles.css'
import './shop.css'

import { ShippingMethodSelector, ShopperLocationSetter } from 'delivery-promise-components'
import Link from 'next/link'
import type { ReactElement, ReactNode } from 'react'

import { Provider } from '../shop/Provider'
import { getChoice } from '../shop/search'
import { shop } from '../shop/settings'

export const metadata = { title: 'Delivery promise on Next.js' }

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  return (
    <html lang={shop.locale}>
      <body>
        <Provider shop={shop} initialChoice={await getChoice()}>
          <header>
            <Link href="/">Example shop</Link>
            <ShopperLocationSetter />
            <ShippingMethodSelector />
          </header>
          <main>{children}</main>
        </Provider>
      </body>
    </html>
  )
}
