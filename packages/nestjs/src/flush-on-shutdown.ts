// Mail is sent after its route has answered, so a shutdown has to wait for it.
import { Injectable, type OnApplicationShutdown, type OnModuleDestroy } from '@nestjs/common';

/** An `Auth` that the app wrote itself may have no `flush`. */
interface Flushable {
  flush?(): Promise<void>;
}

@Injectable()
export class FlushOnShutdown implements OnModuleDestroy, OnApplicationShutdown {
  private auth: Flushable | undefined;

  /** A request-scoped store makes an `Auth` for each request. They share their pending mail, so any one will do. */
  watch(auth: Flushable): void {
    this.auth = auth;
  }

  /** This is the first step of a shutdown, when the app's mailer is most likely still open. */
  async onModuleDestroy(): Promise<void> {
    await this.auth?.flush?.();
  }

  /** This comes after the server has closed, and covers the requests that were answered meanwhile. */
  async onApplicationShutdown(): Promise<void> {
    await this.auth?.flush?.();
  }
}
