import { useMemo } from 'react'
import { useCssHandles } from 'vtex.css-handles'

import type { Handle, Styling } from '../core/handles'
import { HANDLES } from '../core/handles'

export type Classes = NonNullable<Styling['classes']>

/** As items with a name, the classes take the blocks' modifiers. */
function toClasses(handles: readonly Handle[], getNames: (handle: Handle) => string): Classes {
  const classes: Classes = {}
  for (const handle of handles) {
    classes[handle] = getNames(handle)
      .split(' ')
      .filter(Boolean)
      .map((name) => ({ name }))
  }
  return classes
}

/** The platform's classes for these handles, `blockClass` included, unless a parent replaces them. */
export function useClasses(names: readonly Handle[], custom: Styling['classes']): Classes {
  const { handles } = useCssHandles(names)
  return useMemo(
    () => ({ ...toClasses(names, (name) => handles[name]), ...custom }),
    [names, handles, custom],
  )
}

/** Every handle's plain class, in the namespace of a class such as `vendor-app-0-x-box`. */
export function getClassesLike(sample: string): Classes {
  const namespace = /^\S*-x-/.exec(sample)?.[0] ?? ''
  return toClasses(HANDLES, (handle) => namespace + handle)
}
