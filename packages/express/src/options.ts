import type { AnyRouteName, ReplyBody, RouteName, SiteOptions } from '@saltcellar/core/internal';
import type { Request, Response } from 'express';

/** What a route is about to send as JSON. The status and headers are already set on the response. */
export interface RouteReply<User, Factor extends boolean = false> {
  /** With the `secondFactor` option, write `RouteReply<User, true>`, which adds its routes. */
  route: Factor extends true ? AnyRouteName : RouteName;
  status: number;
  body: ReplyBody<User>;
}

/** The options of `passwordAuth`: those of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordAuthOptions<User, Factor extends boolean = false> = SiteOptions<
  User,
  Request,
  Response
> & {
  /** Default `/auth`. */
  basePath?: string;
  /** May answer in place of the JSON, with a page or a redirect. */
  onReply?: (req: Request, res: Response, reply: RouteReply<User, Factor>) => unknown;
};
