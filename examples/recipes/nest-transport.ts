// On Nest 10 and 11, gives a message handler one scope with its guards, interceptors and pipes. Pass an instance as the
// microservice's `strategy`, and leave out @WithScope().
import { ServerTCP } from '@nestjs/microservices'
import { runInScope } from '@request-scope/nestjs'
import { lastValueFrom } from 'rxjs'

export class ScopedServer extends ServerTCP {
  override getHandlerByPattern(name: string) {
    const handler = super.getHandlerByPattern(name)
    if (!handler) return null
    const handle = async (data: unknown, context: unknown) =>
      lastValueFrom(this.transformToObservable(await handler(data, context)), { defaultValue: undefined })
    return Object.assign(
      (data: unknown, context: unknown) => runInScope(() => handle(data, context), { name }),
      handler,
    )
  }
}
