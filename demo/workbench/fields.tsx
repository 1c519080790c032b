import React, { useId, useState, type ReactElement, type ReactNode } from 'react'

interface FieldProps<Value> {
  label: string
  hint?: string
  value: Value
  onChange(value: Value): void
}

function Row(props: {
  id: string
  label: string
  hint?: string
  children: ReactNode
}): ReactElement {
  return (
    <div className="field" title={props.hint}>
      <label htmlFor={props.id}>{props.label}</label>
      {props.children}
    </div>
  )
}

export function Checkbox({ value, onChange, ...row }: FieldProps<boolean>): ReactElement {
  const id = useId()
  return (
    <Row id={id} {...row}>
      <input
        id={id}
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
      />
    </Row>
  )
}

export function Select(
  props: FieldProps<string> & { options: Array<readonly [value: string, name: string]> },
): ReactElement {
  const { value, onChange, options, ...row } = props
  const id = useId()
  return (
    <Row id={id} {...row}>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </Row>
  )
}

/** Reports its text on Enter or on leaving, since each change reloads the shop. */
export function TextField(
  props: FieldProps<string> & {
    placeholder?: string
    findProblem?(text: string): string | undefined
  },
): ReactElement {
  const { value, onChange, placeholder, findProblem, ...row } = props
  const id = useId()
  const [problem, setProblem] = useState<string>()

  function commit(text: string): void {
    const found = text ? findProblem?.(text) : undefined
    setProblem(found)
    if (!found && text !== value) onChange(text)
  }

  return (
    <Row id={id} {...row}>
      <input
        id={id}
        defaultValue={value}
        placeholder={placeholder}
        aria-invalid={!!problem}
        aria-describedby={problem && `${id}-problem`}
        onBlur={(event) => commit(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && commit(event.currentTarget.value)}
      />
      {problem && (
        <p id={`${id}-problem`} role="alert" className="problem">
          {problem}
        </p>
      )}
    </Row>
  )
}
