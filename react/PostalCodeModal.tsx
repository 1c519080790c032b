import { PostalCodeModal } from './blocks/hostModals'
import { withPage, withTheme } from './io/entry'

export default withTheme(withPage(PostalCodeModal))
