// Nest 10 and 11 do not run global guards for WebSocket gateways, so a global `UserGuard` would leave every
// gateway open. This provider adds a guard to each gateway class, which runs the global `UserGuard` if there is one.
import {
  Inject,
  Injectable,
  Optional,
  type CanActivate,
  type ExecutionContext,
  type OnApplicationShutdown,
} from '@nestjs/common';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { warn } from '@saltcellar/core/internal';
import { GUARDS_METADATA, guardsOf, isUserGuardClass, publicMarkerOf, UserGuard } from './user.guard.js';

/** What `@WebSocketGateway()` sets on a class. */
const GATEWAY_METADATA = 'websockets:is_gateway';

type Module = NonNullable<ReturnType<ModulesContainer['get']>>;
type Provider = NonNullable<ReturnType<Module['providers']['get']>>;

function findGatewayClasses(providers: Provider[]): object[] {
  return providers.flatMap(({ metatype }) =>
    metatype && Reflect.hasMetadata(GATEWAY_METADATA, metatype) ? [metatype] : [],
  );
}

/** What `useExisting` or `useFactory` gives cannot be seen before a request, so what it is made from counts. */
function isMadeFromUserGuard(guard: Provider, providers: Provider[]): boolean {
  const sources = new Set([guard]);
  // A Set's loop also visits the items that are added during it.
  for (const { inject } of sources) {
    const tokens = (inject ?? []).map((each) => (typeof each === 'object' ? each.token : each));
    for (const provider of providers) if (tokens.includes(provider.token)) sources.add(provider);
  }
  return [...sources].some(({ metatype }) => isUserGuardClass(metatype));
}

@Injectable()
export class GatewayProtection implements CanActivate, OnApplicationShutdown {
  private readonly providers: Provider[];
  private readonly gateways: object[];

  // This cannot wait for `onModuleInit`, because Nest reads a gateway's guards before it calls that.
  constructor(
    @Inject(ApplicationConfig) @Optional() private readonly config?: ApplicationConfig,
    @Inject(ModulesContainer) @Optional() modules?: ModulesContainer,
  ) {
    if (!modules)
      warn(
        'Saltcellar and the app load different copies of @nestjs/core, so a global UserGuard may not cover ' +
          'WebSocket gateways. Install one copy, or put @UseGuards(UserGuard) on each gateway.',
      );
    this.providers = [...(modules?.values() ?? [])].flatMap((module) => [...module.providers.values()]);
    this.gateways = findGatewayClasses(this.providers);
    for (const gateway of this.gateways)
      Reflect.defineMetadata(GUARDS_METADATA, [this, ...guardsOf(gateway)], gateway);
  }

  /** The global guards are read at each message, because `useGlobalGuards` is called after the constructor. */
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const guard = this.config?.getGlobalGuards().find((each) => each instanceof UserGuard);
    if (guard) return guard.canActivate(context);
    // A request-scoped guard has no instance that could be asked, so only public messages pass.
    const isRequestScoped = this.config
      ?.getGlobalRequestGuards()
      .some((each) => isMadeFromUserGuard(each, this.providers));
    return !isRequestScoped || publicMarkerOf(context) !== undefined;
  }

  /** A class outlives the app, and tests go on to use it in other apps. */
  onApplicationShutdown(): void {
    for (const gateway of this.gateways) {
      const otherGuards = guardsOf(gateway).filter((guard) => guard !== this);
      Reflect.defineMetadata(GUARDS_METADATA, otherGuards, gateway);
    }
  }
}
