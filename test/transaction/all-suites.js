import { describeDrivers } from './driver-suite.js'
import { describeFaults } from './fault-suite.js'
import { describeInterception } from './intercept-suite.js'
import { describeMysql } from './mysql-suite.js'
import { describeNames } from './names-suite.js'
import { describeNetworkFaults } from './network-suite.js'
import { describeOwnTransactions } from './own-transaction-suite.js'
import { describeSandbox } from './sandbox-suite.js'
import { describeTransfers } from './transfer-suite.js'

const everyday = [describeDrivers, describeOwnTransactions, describeInterception, describeNames]
const slow = [describeFaults, describeNetworkFaults, describeTransfers, describeSandbox]

/** `npm test` has the everyday suites on PostgreSQL. */
export const suitesForPostgres = slow
export const suitesForMysql = [...everyday, describeMysql, ...slow]
