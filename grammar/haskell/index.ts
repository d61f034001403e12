// The Haskell front end: text to the terms of rules/haskell/, and back.
export type { Binder, Code, Group, Method, Module, Unbound } from './module.ts';
export { unqualified } from './names.ts';
export { isPrintable, print, type PrintOptions } from './print.ts';
export { readExpression, readModule, readType, type ModuleOptions, type ReadModule, type ReadOptions } from './read.ts';
export { scopeOf, shadow, type Interface, type Scope } from './scope/scope.ts';
