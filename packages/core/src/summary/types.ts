/** How a top-level scope turned out. The first thing that happened wins. */
export type ScopeOutcome = 'running' | 'completed' | 'disconnected' | 'timed-out' | 'purged' | 'failed'

/** The calls of one kind. */
export interface CallTotals {
  /** Includes the calls that are still pending. */
  count: number
  /** The sum of their durations. Calls that overlap can add up to more than the scope's own duration. */
  ms: number
  failed: number
}

/** A call that was made five times or more, such as an N+1 query. */
export interface RepeatedCall {
  kind: string
  name: string
  count: number
  ms: number
}

/** A call that has not returned. */
export interface PendingCall {
  kind: string
  name: string
  /** How long it has been waiting. */
  ms: number
}

/** What a request or a job has done so far. It is a plain copy that survives JSON. */
export interface Summary {
  requestId: string
  name: string
  /** Absent for `runInScope`. */
  method?: string
  /** The route's pattern, where the framework has one and `onEnd` is set or the profiler runs. */
  route?: string
  outcome: ScopeOutcome
  /** Absent if no response began. */
  status?: number
  /** The time until the response was over. Absent if no response began. */
  responseMs?: number
  /** The time until the scope ended, which includes work after the response. */
  durationMs: number
  /** The values of the keys that are marked `log`. */
  fields: Record<string, unknown>
  /** By kind, such as `db`, `db.pool` and `http`. */
  calls: Record<string, CallTotals>
  /** The most frequent first. */
  repeated: RepeatedCall[]
  /** The oldest first. */
  pending: PendingCall[]
}

/** A call that is being measured. */
export interface MeasuredCall {
  /** Records that the call has returned. A second call does nothing. */
  end(hasFailed: boolean): void
}
