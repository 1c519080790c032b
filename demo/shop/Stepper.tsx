import React, { type ReactElement } from 'react'
import { Icon } from './Icon'

interface StepperProps {
  name: string
  quantity: number
  onStep(units: number): void
}

export function Stepper({ name, quantity, onStep }: StepperProps): ReactElement {
  const isLeast = quantity === 1
  return (
    <div className="stepper" role="group" aria-label={`Quantity of ${name}`}>
      <button
        className="icon-button"
        aria-label="One fewer"
        aria-disabled={isLeast}
        onClick={() => isLeast || onStep(-1)}
      >
        <Icon name="minus" />
      </button>
      <span aria-live="polite">{quantity}</span>
      <button className="icon-button" aria-label="One more" onClick={() => onStep(1)}>
        <Icon name="plus" />
      </button>
    </div>
  )
}
