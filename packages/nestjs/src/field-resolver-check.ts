// Nest runs no guard on a GraphQL field resolver unless an option asks for it, and says nothing. A field that
// looks guarded would be open to anyone who can reach its type, so this is checked at start-up.
import { Inject, Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { invalidOption, warn } from '@saltcellar/core/internal';
import { guardsOf, isUserGuardClass, PUBLIC } from './user.guard.js';

/** The token under which @nestjs/graphql provides its options. */
const GRAPHQL_OPTIONS = 'GqlModuleOptions';
/** What `@ResolveField()` and `@ResolveReference()` set on a method. */
const FIELD_METADATA = ['graphql:resolve_property', 'graphql:resolve_reference'];

const FIX = "Add fieldResolverEnhancers: ['guards'] to the options of GraphQLModule.";

type Class = { name: string; prototype?: object };

function skipsFieldGuards(options: unknown): boolean {
  const { fieldResolverEnhancers = [] } = (options ?? {}) as { fieldResolverEnhancers?: string[] };
  return !fieldResolverEnhancers.includes('guards');
}

/** The field resolvers of a class and of its base classes. No getter is called. */
function fieldResolversOf(prototype: object | null | undefined): { name: string }[] {
  if (!prototype || prototype === Object.prototype) return [];
  const own = Object.values(Object.getOwnPropertyDescriptors(prototype))
    .map(({ value }) => value as unknown)
    .filter((value) => typeof value === 'function')
    .filter((method) => FIELD_METADATA.some((key) => Reflect.getMetadata(key, method)));
  return [...own, ...fieldResolversOf(Object.getPrototypeOf(prototype) as object | null)];
}

function checkResolver(resolver: Class): void {
  const fields = fieldResolversOf(resolver.prototype);
  const guarded = fields.find((field) => guardsOf(field).some(isUserGuardClass));
  if (guarded)
    throw invalidOption(`Nest would skip the UserGuard of ${resolver.name}.${guarded.name}. ${FIX}`);
  // A guard on the class may be meant for its queries alone, so this is not an error.
  const hasPrivateField = fields.some((field) => !Reflect.getMetadata(PUBLIC, field));
  if (hasPrivateField && guardsOf(resolver).some(isUserGuardClass))
    warn(`The UserGuard of ${resolver.name} does not cover its field resolvers. ${FIX}`);
}

@Injectable()
export class FieldResolverCheck implements OnModuleInit {
  constructor(@Inject(ModulesContainer) @Optional() private readonly modules?: ModulesContainer) {}

  onModuleInit(): void {
    const modules = [...(this.modules?.values() ?? [])];
    const graphqlOptions = modules.flatMap(({ providers }) => providers.get(GRAPHQL_OPTIONS) ?? []);
    if (!graphqlOptions.some(({ instance }) => skipsFieldGuards(instance))) return;
    for (const { providers } of modules)
      for (const { metatype } of providers.values()) if (metatype) checkResolver(metatype);
  }
}
