// Checks at start-up that an app with several `PasswordModule`s keeps their users apart.
import { Inject, Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { invalidOption, RouteHandler } from '@saltcellar/core/internal';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';
import { guardsOf, isUserGuardClass, PUBLIC } from './user.guard.js';

type Module = NonNullable<ReturnType<ModulesContainer['get']>>;

const isPasswordModule = (module: Module): boolean => module.providers.has(ROUTE_HANDLER);

/** A module with a request-scoped store has no handler at start-up. */
function routeHandlerOf(module: Module): NestRouteHandler | undefined {
  const instance = module.providers.get(ROUTE_HANDLER)?.instance;
  return instance instanceof RouteHandler ? (instance as NestRouteHandler) : undefined;
}

/** The modules whose exports this one can inject: its imports, global ones included, and those they re-export. */
function visibleModules(module: Module): Module[] {
  const visible = new Set(module.imports);
  // A Set's loop also visits the items that are added during it.
  for (const imported of visible) {
    for (const nested of imported.imports) if (imported.exports.has(nested.metatype)) visible.add(nested);
  }
  return [...visible];
}

/** If a module can reach two providers of one token, Nest picks either, so a guard could check the wrong users. */
function checkSeesOneRealm(module: Module): void {
  const realms = visibleModules(module)
    .filter(isPasswordModule)
    .map((each) => routeHandlerOf(each)?.realm);
  if (new Set(realms).size > 1)
    throw invalidOption(
      `${module.metatype.name} can reach the PasswordModules of two kinds of user. Import only one of them in ` +
        'each module, and give neither isGlobal.',
    );
}

/**
 * `@Public()` on a controller, gateway or resolver turns off every `UserGuard`, and not only a global one. Beside a second kind of user,
 * whoever wrote both decorators most likely meant to keep the class's own guard.
 */
function checkGuardsAreOn(module: Module): void {
  for (const { metatype } of [...module.controllers.values(), ...module.providers.values()]) {
    if (!metatype || !Reflect.getOwnMetadata(PUBLIC, metatype)) continue;
    if (guardsOf(metatype).some(isUserGuardClass))
      throw invalidOption(
        `${metatype.name} has both @Public() and @UseGuards(UserGuard), so anyone could use it. With two kinds of ` +
          'user, put @UseGuards(UserGuard) on each controller in place of an APP_GUARD, and @Public() on single routes.',
      );
  }
}

@Injectable()
export class RealmCheck implements OnModuleInit {
  constructor(@Inject(ModulesContainer) @Optional() private readonly modules?: ModulesContainer) {}

  onModuleInit(): void {
    const modules = [...(this.modules?.values() ?? [])];
    for (const module of modules) if (!isPasswordModule(module)) checkSeesOneRealm(module);

    const routeHandlers = modules.flatMap((module) => routeHandlerOf(module) ?? []);
    if (routeHandlers.some(({ realm }) => realm !== undefined)) modules.forEach(checkGuardsAreOn);
    for (const [index, routeHandler] of routeHandlers.entries())
      for (const earlier of routeHandlers.slice(0, index)) routeHandler.warnIfSharingRealm(earlier);
  }
}
