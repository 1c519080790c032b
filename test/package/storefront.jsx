import 'delivery-promise-components/styles.css'

import {
  DeliveryPromiseProvider,
  ShippingMethodSelector,
  ShopperLocationSetter,
  AvailabilityBadges,
} from 'delivery-promise-components'
import { createVtexBackend } from 'delivery-promise-components/core'
import messages from 'delivery-promise-components/messages/en-GB.json'
import { createRoot } from 'react-dom/client'

const backend = createVtexBackend({ account: 'alamedabr', country: 'BRA' })

createRoot(document.getElementById('root')).render(
  <DeliveryPromiseProvider backend={backend} locale="en-GB" messages={messages}>
    <ShopperLocationSetter required />
    <ShippingMethodSelector required />
    <AvailabilityBadges product={{ productId: '1' }} />
  </DeliveryPromiseProvider>,
)
