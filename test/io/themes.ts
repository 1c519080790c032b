import { read } from './app'

const CONTROLS = ['shopper-location-setter', 'shipping-method-selector', 'pickup-point-selector']

/** A theme written for the original: its three controls in a header row, and no other wiring. */
export function createTheme({ location = {}, method = {}, controls = CONTROLS } = {}, more = {}) {
  return {
    'header-row#1-desktop': { children: controls },
    'shopper-location-setter': {
      props: { required: false, mode: 'default', showLocationDetectorButton: true, ...location },
    },
    'shipping-method-selector': {
      props: {
        required: false,
        mode: 'default',
        shippingSelection: 'delivery-and-pickup',
        ...method,
      },
    },
    'pickup-point-selector': { props: { mode: 'default' } },

    header: { children: ['menu', 'header-row#1-desktop'] },
    'store.page#home': { children: ['header', 'shelf'] },
    'store.page#search': { children: ['header', 'shelf#search'] },
    'store.page#about': { children: ['menu'] },
    shelf: { children: ['availability-badges'] },
    'shelf#search': { props: { isSearch: true }, children: ['availability-badges'] },
    ...more,
  }
}

/** Two copies of the controls, of which a screen shows one. */
export const TWO_HEADERS = {
  header: { children: ['menu', 'header-row#desktop', 'header-row#mobile'] },
  'header-row#desktop': { props: { className: 'dn flex-ns' }, children: CONTROLS },
  'header-row#mobile': { props: { className: 'flex dn-ns' }, children: CONTROLS },
}

/** The row that the manual tells merchants to copy, as it is written there. */
export function getDocumentedRow() {
  const samples = read('docs/vtex-io.md').split('```json\n').slice(1)
  const sample = samples.find((text) => text.includes('flex-layout.row#delivery-promise'))
  const blocks = JSON.parse(sample.split('```')[0])
  return { ...blocks, header: { children: ['menu', 'flex-layout.row#delivery-promise'] } }
}
