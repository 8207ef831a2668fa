import { getHeapStatistics } from 'node:v8'

/** This many aborted requests may wait for their handlers, or retain their values, however little memory is left. */
export const ABORTED_REQUESTS_ALWAYS_KEPT = 1000

/** Whether the heap and the buffers together take more than half of the heap's limit. */
export function isMemoryShort(): boolean {
  const { used_heap_size, external_memory = 0, heap_size_limit } = getHeapStatistics()
  return used_heap_size + external_memory > heap_size_limit / 2
}
