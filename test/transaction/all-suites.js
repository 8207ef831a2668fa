import { describeDrivers } from './drivers/driver-suite.js'
import { describeMysql } from './drivers/mysql-suite.js'
import { describeHolders } from './pool/holders-suite.js'
import { describeInterception } from './pool/intercept-suite.js'
import { describeOwnTransactions } from './pool/own-transaction-suite.js'
import { describeSandbox } from './sandbox/sandbox-suite.js'
import { describeNames } from './sql/names-suite.js'
import { describeFaults } from './transaction/fault-suite.js'
import { describeNetworkFaults } from './transaction/network-suite.js'
import { describeMeaningOfOwnTransactions } from './transaction/own-transactions-suite.js'
import { describeTransfers } from './transaction/transfer-suite.js'

/** `npm test` runs these on PostgreSQL. The system tests have the rest. */
export const quickSuites = [describeDrivers, describeOwnTransactions, describeMeaningOfOwnTransactions]
export const slowSuites = [
  (database, getUrl) => describeDrivers(database, getUrl, { intercept: false }),
  describeInterception,
  describeNames,
  describeHolders,
  describeFaults,
  describeNetworkFaults,
  describeTransfers,
  describeSandbox,
]

export const suitesForMysql = [...quickSuites, describeMysql, ...slowSuites]
