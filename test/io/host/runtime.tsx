// Stands in for vtex.render-runtime and the small apps around it.

import React, { Component as Base, createContext, useContext, useMemo } from 'react'
import { findDOMNode } from 'react-dom'

export const RuntimeContext = createContext(undefined)
export const ProductContext = createContext({})
export const SummaryContext = createContext(undefined)
const ExtensionContext = createContext(undefined)

export const useRuntime = () => useContext(RuntimeContext)

/** Site Editor finds a block by this mark, which its first node gets once. */
class ExtensionPoint extends Base {
  componentDidMount() {
    findDOMNode(this)?.setAttribute('data-extension-point', this.props.id)
  }
  render() {
    return this.props.children
  }
}

/** Renders a block of the theme's JSON, through the interface of the same name. */
export function Block({ id }) {
  const { theme, interfaces } = useRuntime()
  const [name] = id.split('#')
  if (!interfaces[name]) throw new Error(`The theme uses the unknown block "${name}".`)
  const { component, content } = interfaces[name]
  const { props, children = [] } = theme[id] ?? {}
  const extension = useMemo(() => ({ component, props }), [component, props])

  // Site Editor's content, which starts as its schema's defaults, overrides the theme's props.
  const defaults = Object.entries(content?.properties ?? {})
    .filter(([, schema]) => 'default' in schema)
    .map(([prop, schema]) => [prop, schema.default])
  const Component = window.__RENDER_8_COMPONENTS__[component]
  return (
    <ExtensionContext.Provider value={extension}>
      <ExtensionPoint id={id}>
        <Component {...props} {...Object.fromEntries(defaults)}>
          {children.length ? children.map((child) => <Block key={child} id={child} />) : undefined}
        </Component>
      </ExtensionPoint>
    </ExtensionContext.Provider>
  )
}

/** The namespace is that of the enclosing block's app. */
export function useCssHandles(names) {
  const { component, props } = useContext(ExtensionContext) ?? { component: 'vtex.store@2.x/' }
  return useMemo(() => {
    window.handlesGenerated = (window.handlesGenerated ?? 0) + names.length
    const namespace = component.split('/')[0].replace(/[.@]/g, '-')
    const suffixes = ['', ...[props?.blockClass ?? []].flat().map((name) => `--${name}`)]
    const toClasses = (name) => suffixes.map((suffix) => `${namespace}-${name}${suffix}`).join(' ')
    return { handles: Object.fromEntries(names.map((name) => [name, toClasses(name)])) }
  }, [names, component, props])
}

const pixel = { push: (message) => window.postMessage(message, location.origin) }
export const usePixel = () => pixel
