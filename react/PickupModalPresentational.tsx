import { PickupModalPresentational } from './blocks/PickupModalPresentational'
import { withTheme } from './io/entry'

export default withTheme(PickupModalPresentational)
