/**
 * The thing asked for does not exist. That gives exit code 1, whereas a
 * `UsageError` gives exit code 2.
 */
export class NotFound extends Error {}
