// Turns the components that npm ships into entries of the app.

import type { ComponentType, ReactElement } from 'react'
import React, { useState } from 'react'
import { useCssHandles } from 'vtex.css-handles'

import type { Handle, Styling } from '../core/handles'
import { HANDLES } from '../core/handles'
import type { Store } from '../provider/store'
import { useBrowserLayoutEffect } from '../provider/useBrowserLayoutEffect'
import { StoreContext } from '../provider/useSlice'
import { StylingContext } from '../ui/handles'
import { LanguageContext } from '../ui/language'
import { useClasses } from './classes'
import { useLanguage } from './language'
import { usePage } from './usePage'
import '../ui/styles'

/** Gives a component the store's texts and the platform's class names. */
export function withTheme<Props extends Styling>(
  Component: ComponentType<Props>,
  handles: readonly Handle[] = HANDLES,
): ComponentType<Props> {
  return function Themed(props: Props): ReactElement {
    const classes = useClasses(handles, props.classes)
    return (
      <LanguageContext.Provider value={useLanguage()}>
        <Component {...props} classes={classes} />
      </LanguageContext.Provider>
    )
  }
}

const SAMPLE = ['dialog']

/** Apart from its block, so that a change to the cart renders this alone. */
function PageLink({ isBlock, onReady }: { isBlock: boolean; onReady(store?: Store): void }): null {
  const { handles } = useCssHandles(SAMPLE)
  // Inside another app's block, the classes are that app's.
  const store = usePage(isBlock ? handles.dialog : undefined)?.store
  useBrowserLayoutEffect(() => onReady(store), [onReady, store])
  return null
}

/** Gives a component the page's state. Until hydration it is its placeholder, for every shopper. */
export function withPage<Props extends Styling>(
  Component: ComponentType<Props>,
  Placeholder?: ComponentType<Props>,
): ComponentType<Props> {
  return function Connected(props: Props): ReactElement {
    const [store, setStore] = useState<Store>()
    return (
      <>
        <PageLink isBlock={!!Placeholder} onReady={setStore} />
        {store ? (
          <StoreContext.Provider value={store}>
            <Component {...props} />
          </StoreContext.Provider>
        ) : (
          <StylingContext.Provider value={props}>
            {Placeholder && <Placeholder {...props} />}
          </StylingContext.Provider>
        )}
      </>
    )
  }
}

/** A block of `store/interfaces.json`, with the id of its name in Site Editor. */
export function toThemeBlock<Props extends Styling>(
  title: string,
  Block: ComponentType<Props>,
  handles?: readonly Handle[],
): ComponentType<Props> {
  return Object.assign(withTheme(Block, handles), { schema: { title } })
}
