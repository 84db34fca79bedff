// The work lives in the address, after the #. So it survives a reload and Back, and no server ever logs it.
import lz from 'lz-string'
import type { Work } from './answer.ts'

/** Browsers limit how often an address may change, so between two saves each keystroke goes to the tab's storage. */
export function draft(work?: Work): void {
  try {
    sessionStorage.setItem('draft', JSON.stringify({ address: location.hash, work }))
  } catch {
    // The storage is full or switched off, and the next save comes in a moment.
  }
}

function drafted(): Work | undefined {
  try {
    const { address, work } = JSON.parse(sessionStorage.getItem('draft') ?? '{}') as { address?: string; work?: Work }
    return address === location.hash ? work : undefined
  } catch {
    return undefined
  }
}

export function save({ mode, texts }: Work, asNewStep: boolean): void {
  draft(undefined)
  const address = `#${mode}=${lz.compressToEncodedURIComponent(JSON.stringify(texts))}`
  if (address !== location.hash) history[asNewStep ? 'pushState' : 'replaceState'](null, '', address)
}

/** It throws if the address is damaged. */
export function load(): Work | undefined {
  const unsaved = drafted()
  if (unsaved ?? !location.hash) return unsaved
  const [mode, packed = ''] = location.hash.slice(1).split('=')
  const [first, second] = JSON.parse(lz.decompressFromEncodedURIComponent(packed)) as unknown[]
  if ((mode !== 'compare' && mode !== 'diff') || typeof first !== 'string' || typeof second !== 'string') throw new TypeError()
  return { mode, texts: [first, second] }
}
