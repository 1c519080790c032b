import React, { useState, type ReactElement } from 'react'
import { ENDPOINTS, FAULTS, type Fault, type FaultRule, type SandboxState } from '../sandbox/types'
import { Select } from './fields'
import { control } from './prepare'

const FAULT_NAMES: Record<Fault, string> = {
  status: 'Error status',
  html: 'HTML reply',
  truncated: 'Truncated JSON',
  empty: 'Missing fields',
  drop: 'Dropped connection',
  hang: 'No reply',
}

function summarize({ endpoint, fault, latency }: FaultRule): string {
  const effects = [latency && `${latency} ms late`, fault && FAULT_NAMES[fault]].filter(Boolean)
  return `${endpoint === '*' ? 'Every endpoint' : endpoint}: ${effects.join(', ')}`
}

interface NetworkProps {
  faults: FaultRule[]
  /** Given the control call that is under way. */
  onChange(call: Promise<SandboxState>): void
}

export function Network({ faults, onChange }: NetworkProps): ReactElement {
  const [endpoint, setEndpoint] = useState('sessionWrite')
  const [fault, setFault] = useState('status')
  const [latency, setLatency] = useState('0')
  const rule = { endpoint, fault: fault || undefined, latency: Number(latency) } as FaultRule

  return (
    <fieldset>
      <legend>Network</legend>
      <Select
        label="Endpoint"
        value={endpoint}
        onChange={setEndpoint}
        options={[['*', 'Every endpoint'], ...ENDPOINTS.map((name) => [name, name] as const)]}
      />
      <Select
        label="Failure"
        value={fault}
        onChange={setFault}
        options={[['', 'None'], ...FAULTS.map((name) => [name, FAULT_NAMES[name]] as const)]}
      />
      <Select
        label="Latency"
        value={latency}
        onChange={setLatency}
        options={['0', '300', '1500', '5000'].map((ms) => [ms, `${ms} ms`] as const)}
      />
      <div className="buttons">
        <button
          disabled={!rule.fault && !rule.latency}
          onClick={() => onChange(control.addFault(rule))}
        >
          Switch on
        </button>
        <button onClick={() => onChange(control.clearFaults().then(control.release))}>
          Switch all off
        </button>
      </div>
      <ul className="faults" aria-label="Faults switched on" aria-live="polite">
        {faults.map((active, index) => (
          <li key={index}>{summarize(active)}</li>
        ))}
      </ul>
    </fieldset>
  )
}
