import { createControl } from '../../demo/sandbox/client'
import { startSandbox } from '../../demo/sandbox/serve'

/** A second sandbox, which stands in for a real account. */
export async function startAccount() {
  const sandbox = await startSandbox({ accountDomain: 'alamedabr.example' })
  return { ...sandbox, control: createControl((path, init) => fetch(sandbox.url + path, init)) }
}
