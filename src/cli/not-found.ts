/** The thing asked for does not exist: exit code 1, where wrong use gives 2. */
export class NotFound extends Error {}
