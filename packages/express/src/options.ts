import type {
  AccountRouteName,
  FactorRouteName,
  LoadUserOption,
  ReplyBody,
  RouteName,
  RouteHandlerOptions,
} from '@saltcellar/core/internal';
import type { Request, Response } from 'express';

/** What a route is about to send as JSON. The status and headers are already set on the response. */
export interface RouteReply<User, Factor extends boolean = false, Account extends boolean = false> {
  /**
   * The route's name. With the `secondFactor` option, write `RouteReply<User, true>` to include its routes. With
   * `devices` or `changeEmail`, write `RouteReply<User, true, true>` to include theirs too.
   */
  route:
    | RouteName
    | (Factor extends true ? FactorRouteName : never)
    | (Account extends true ? AccountRouteName : never);
  /** The HTTP status. */
  status: number;
  /** The JSON body. It has `error` if the request was refused. */
  body: ReplyBody<User>;
}

/** The options of `passwordAuth`: those of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordAuthOptions<
  User,
  Factor extends boolean = false,
  Account extends boolean = false,
> = RouteHandlerOptions<User, Request, Response> &
  LoadUserOption<Express.User> & {
    /** The path under which the routes are served. Default: `/auth`. */
    basePath?: string;
    /** Runs before a route sends its JSON. It may answer with a page or a redirect instead. */
    onReply?: (req: Request, res: Response, reply: RouteReply<User, Factor, Account>) => unknown;
  };
