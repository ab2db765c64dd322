import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type MessageStrategy,
} from 'vscode-languageserver';

/** A request that comes out of order is redirected to this method, which answers with an error. */
const REFUSED = 'mf2/refused';

/** Enforces the protocol's order: `initialize`, then work, then `shutdown` and `exit`. */
export class Lifecycle implements MessageStrategy {
  #state: 'new' | 'running' | 'shut down' = 'new';

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  listen(connection: Connection): void {
    connection.onRequest(REFUSED, ({ state }: { state: string }) =>
      state === 'new'
        ? new ResponseError(ErrorCodes.ServerNotInitialized, 'Send "initialize" first.')
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${state}.`),
    );
  }

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isRequest(message)) {
      const expected = message.method === 'initialize' ? 'new' : 'running';
      if (this.#state !== expected) {
        return next({ ...message, method: REFUSED, params: { state: this.#state } } as Message);
      }
      this.#state = message.method === 'shutdown' ? 'shut down' : 'running';
    } else if (Message.isNotification(message) && !this.isRunning && message.method !== 'exit') {
      return undefined;
    }
    return next(message);
  };
}
