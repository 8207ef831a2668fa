import { expect, it } from 'vitest'
import '../support/built.js'
import { typeCheck } from '../support/commands.js'

it.for(['keys', 'adapters', 'transaction', 'augmentation'])(
  'types/%s.ts compiles, with the errors that it expects',
  async (name) => {
    expect(await typeCheck(import.meta.dirname, '--module', 'nodenext', '--skipLibCheck', `types/${name}.ts`)).toBe('')
  },
)
