// Code that matches a value against a pattern, and binds its metavariables.
import { CLAIM, claimOp, collectionOf, type Language } from '../language.ts';
import { maskOf } from '../names.ts';
import type { Expr, Variable } from '../tables.ts';
import { op, type Op } from '../term.ts';
import type { Emitter } from './emitter.ts';
import { compileExpr } from './expressions.ts';
import { isPattern } from './variables.ts';

type ListParts = Extract<Expr, { tag: 'list' }>['parts'];

/** `value` is a slot, or a path from one. */
export function compileMatch(out: Emitter, pattern: Expr, value: string): void {
  if (pattern.tag === 'wildcard') return;
  if (pattern.tag === 'variable' && !out.bound.has(pattern.name)) return bind(out, pattern, value);
  if (pattern.tag === 'name') return out.missIf(`${value} !== ${compileExpr(out, pattern)}`);
  if (pattern.tag === 'list' && (isPattern(pattern, out.bound) || pattern.parts.every((part) => !part.spliced))) {
    return matchList(out, pattern.parts, value);
  }
  if (pattern.tag === 'judgement') return matchConstructor(out, claimOp(pattern.name), pattern.args, value);
  const open = isPattern(pattern, out.bound);
  if (pattern.tag === 'construct' && (open || !out.language.joins[op(pattern.name).index])) {
    return matchConstructor(out, op(pattern.name), pattern.args, value);
  }
  if (pattern.tag === 'zip' && open) {
    const lists = out.slot(`unzip(${out.constant(op(pattern.name))}, ${value})`);
    out.missIf(`${lists} === undefined`);
    return pattern.args.forEach((arg, i) => compileMatch(out, arg, `${lists}[${i}]`));
  }
  if (pattern.tag === 'primitive' && open) {
    return compileMatch(out, pattern.args[0], out.slot(`list(entries(language, ${value}))`));
  }
  out.missIf(`!equal(language, ${value}, ${compileExpr(out, pattern)})`);
}

function inSlot(out: Emitter, value: string): string {
  return /^\w+$/.test(value) ? value : out.slot(value);
}

function matchConstructor(out: Emitter, head: Op, args: readonly Expr[], value: string): void {
  const term = inSlot(out, value);
  out.missIf(`${term}.op !== ${out.constant(head)}`);
  args.forEach((arg, i) => compileMatch(out, arg, `${term}.args[${i}]`));
}

function matchList(out: Emitter, parts: ListParts, value: string): void {
  if (parts.length === 0) return out.missIf(`${value} !== NIL`);
  const [first, ...rest] = parts;
  if (!first.spliced) {
    const cell = inSlot(out, value);
    out.missIf(`${cell}.op !== CELL`);
    compileMatch(out, first.expr, `${cell}.args[0]`);
    return matchList(out, rest, `${cell}.args[1]`);
  }
  if (rest.length === 0) return compileMatch(out, first.expr, value);
  if (rest.some((part) => part.spliced)) throw out.error('A pattern can hold only one list among its elements.');
  const halves = out.slot(`splitEnd(${value}, ${rest.length})`);
  out.missIf(`${halves} === undefined`);
  compileMatch(out, first.expr, `${halves}[0]`);
  matchList(out, rest, `${halves}[1]`);
}

/** The heads that a metavariable admits, when that is not every head of its sort. */
export function restrictedHeads(language: Language, variable: Variable): ReadonlySet<string> | undefined {
  const sort = language.sortOf(variable);
  if (collectionOf(sort) !== undefined) return undefined;
  const heads = language.heads(variable.letter);
  return heads.size < language.headsOfSort(sort).size && !heads.has(CLAIM) ? heads : undefined;
}

function bind(out: Emitter, variable: Variable, value: string): void {
  const { language } = out;
  const slot = inSlot(out, value);
  const heads = restrictedHeads(language, variable);
  if (heads !== undefined) {
    const others = [...language.headsOfSort(language.sortOf(variable))].filter((head) => !heads.has(head));
    const test = (relation: string) => (head: string) => `${slot}.op ${relation} ${out.constant(language.opOf(head))}`;
    const byOthers = others.length < heads.size && !others.includes(CLAIM);
    out.missIf(byOthers ? others.map(test('===')).join(' || ') : [...heads].map(test('!==')).join(' && ') || 'true');
  }
  const barred = language.barred(variable.letter).map((head) => language.opOf(head));
  if (barred.length > 0) {
    const mask = maskOf(barred);
    out.missIf(`(${slot}.mask & ${mask}) !== 0 && contains(${slot}, ${out.constant(barred)}, ${mask})`);
  }
  out.bound.set(variable.name, slot);
}
