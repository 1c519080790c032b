import { AvailabilityBadges } from './blocks/AvailabilityBadges'
import { HANDLES } from './core/handles'
import { toThemeBlock, withPage } from './io/entry'
import { BadgesPlaceholder } from './io/placeholders'
import { withProduct } from './io/products'

export default toThemeBlock(
  'admin/delivery-promise.badges.title',
  withProduct(withPage(AvailabilityBadges, BadgesPlaceholder)),
  // Its own handles alone, since there is one in every card.
  HANDLES.filter((handle) => handle.startsWith('availability')),
)
