// Checks at start-up that an app with several `PasswordModule`s keeps their users apart.
import { Inject, Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { invalidOption, RouteHandler } from '@saltcellar/core/internal';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';

@Injectable()
export class RealmCheck implements OnModuleInit {
  constructor(@Inject(ModulesContainer) @Optional() private readonly modules?: ModulesContainer) {}

  onModuleInit(): void {
    const modules = [...(this.modules?.values() ?? [])].filter(({ providers }) =>
      providers.has(ROUTE_HANDLER),
    );
    // A module with a request-scoped store has no handler yet.
    const routeHandlers = modules
      .map(({ providers }) => providers.get(ROUTE_HANDLER)?.instance)
      .filter((instance): instance is NestRouteHandler => instance instanceof RouteHandler);

    // If a module can reach two providers of one token, Nest picks either, so a guard could check the wrong users.
    const hasRealm = routeHandlers.some(({ realm }) => realm !== undefined);
    if (hasRealm && modules.length > 1 && modules.some(({ isGlobal }) => isGlobal))
      throw invalidOption(
        'With several kinds of user, no PasswordModule may have isGlobal. Import each one in the modules that use it.',
      );

    for (const [index, routeHandler] of routeHandlers.entries())
      for (const earlier of routeHandlers.slice(0, index)) routeHandler.warnIfSharingRealm(earlier);
  }
}
