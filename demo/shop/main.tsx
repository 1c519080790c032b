import 'delivery-promise-components/styles.css'
import './themes.css'
import './shop.css'
import React from 'react'
import { createRoot } from 'react-dom/client'
import { loadMessages } from '../languages'
import { readSettings } from '../settings'
import { applyHosts } from './hosts/page'
import { log } from './instruments'
import { Shop } from './Shop'
import { createStorefront } from './storefront'

const root = createRoot(document.getElementById('root') as HTMLElement)

async function openShop(): Promise<void> {
  const settings = readSettings(new URLSearchParams(location.search))
  const html = document.documentElement
  html.lang = settings.locale
  html.dir = new Intl.Locale(settings.locale).language === 'ar' ? 'rtl' : 'ltr'
  html.dataset.theme = settings.theme
  log('page', 'Page loaded', location.href)

  const storefront = createStorefront(settings)
  document.title = storefront.brand
  const shop = <Shop storefront={storefront} messages={await loadMessages(settings.locale)} />
  applyHosts(settings.hosts)
  root.render(settings.strict === 'true' ? <React.StrictMode>{shop}</React.StrictMode> : shop)
}

openShop().catch((error: Error) =>
  root.render(
    <p role="alert" className="notice">
      {error.message}
    </p>,
  ),
)
