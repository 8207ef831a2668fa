export { type InterceptHttpOptions, interceptHttp } from './intercept-http.js'
