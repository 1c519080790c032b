import React, { useState, type ReactElement } from 'react'

const BLANK = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'

/** Keeps its square when the catalogue has no image, or one that does not load. */
export function Picture({ src, alt = '' }: { src?: string | null; alt?: string }): ReactElement {
  const [broken, setBroken] = useState<string | null>()
  const shown = src && src !== broken ? src : BLANK
  return (
    <img
      className="picture"
      src={shown}
      alt={alt}
      width={400}
      height={400}
      loading="lazy"
      onError={() => setBroken(src)}
    />
  )
}
