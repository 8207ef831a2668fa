// For Nest 10 to 12. A testing module gets its platform (`httpAdapter`) after its providers are made, and Nest 10 has no event for that.
// The first lifecycle hook would be too late: the body parsers, and whatever the app has mounted, come before it.
import { warnOfUnknownInternals } from '@request-scope/core/internal'

/** Calls `listener` with the platform that `host` has, or else with each that it gets later. */
export function onPlatform<Platform>(
  host: { httpAdapter: Platform | null | undefined },
  listener: (platform: Platform) => void,
): void {
  if (host.httpAdapter) {
    listener(host.httpAdapter)
    return
  }
  const descriptor = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(host), 'httpAdapter')
  const setPlatform = descriptor?.set
  if (!setPlatform) {
    warnOfUnknownInternals(
      'WARN_UNKNOWN_NEST',
      "the setter of Nest's httpAdapter",
      'the requests of a testing module get no scope',
    )
    return
  }
  Object.defineProperty(host, 'httpAdapter', {
    ...descriptor,
    set(platform: Platform | null | undefined) {
      setPlatform.call(host, platform)
      if (platform) listener(platform)
    },
  })
}
