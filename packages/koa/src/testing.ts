export * from '@request-scope/core/testing'
