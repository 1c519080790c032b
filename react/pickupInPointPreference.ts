import { pickupInPointPreference } from './core/memory/pickupInPointPreference'

export default pickupInPointPreference
