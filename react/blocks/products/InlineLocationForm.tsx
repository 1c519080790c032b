import type { ReactElement } from 'react'
import React, { useEffect, useState } from 'react'

import { reportError } from '../../core/flows/context'
import { createLoader } from '../../core/loader'
import { HEADER_TEXT } from '../../core/messages/header'
import { useStore } from '../../provider/useSlice'
import { ErrorNote } from '../../ui/ErrorNote'
import { useText } from '../../ui/language'
import type * as FormParts from '../overlays/LocationForm'

const load = /* @__PURE__ */ createLoader(() => import('../overlays/LocationForm'))

/** The code field outside any dialog. Only a shopper with no location pays for its chunk. */
export function InlineLocationForm(): ReactElement {
  const store = useStore()
  const t = useText(HEADER_TEXT)
  const [parts, setParts] = useState<typeof FormParts | 'failed'>()

  useEffect(() => {
    if (parts) return undefined
    let isMounted = true
    load().then(
      (arrived) => isMounted && setParts(arrived),
      (error) => {
        reportError(store, 'render', error)
        if (isMounted) setParts('failed')
      },
    )
    return () => {
      isMounted = false
    }
  }, [store, parts])

  const failure = { message: t('loadFailed'), onRetry: () => setParts(undefined) }
  return (
    <div className="dp-ui-summary-form">
      {typeof parts === 'object' ? <parts.LocationForm /> : <ErrorNote error={parts && failure} />}
    </div>
  )
}
