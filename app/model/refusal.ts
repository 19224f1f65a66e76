/** Input that cannot be used. The message is for the user: where, why, and what to do. Any other error is a bug. */
export class Refusal extends Error {
  override name = 'Refusal';
}
