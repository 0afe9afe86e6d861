/** Ends the command with a message. Status 2 is for a wrong call or an unreadable file. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status = 2,
  ) {
    super(message);
  }
}
