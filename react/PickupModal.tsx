import { PickupModal } from './blocks/hostModals'
import { withPage, withTheme } from './io/entry'

export default withTheme(withPage(PickupModal))
