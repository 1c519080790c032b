import { ORIGINAL_PREFERENCE } from './blocks/shared/originalShapes'
import { pickupInPointPreference } from './core/memory/pickupInPointPreference'

export default { ...pickupInPointPreference, ...ORIGINAL_PREFERENCE }
