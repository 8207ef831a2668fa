import { targetsOf } from '../../support/targets.js'

const overHttp2 = (target) => ({ ...target, name: `${target.name} over HTTP/2`, isHttp2: true })

/** Each version of each framework, over each protocol that it supports. */
export const allTargets = [...targetsOf('express', 'koa', 'fastify'), ...targetsOf('koa', 'fastify').map(overHttp2)]

export const newestOf = (kind) => targetsOf(kind).at(-1)

/** `npm test` runs these, and the system tests run the others. */
export const mainTargets = allTargets.filter(({ kind, framework, isHttp2 }) =>
  isHttp2 ? framework === newestOf('fastify').framework : framework === newestOf(kind).framework,
)
