// Which LANGUAGE pragmas a module may have.
import type { Span } from '../../../engine/core/term.ts';
import { nearest } from '../../suggest.ts';
import { fail, perhaps, unsupported } from '../errors.ts';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Each is read, or is left to the rules, or allows only syntax that is refused where it is used. */
const ACCEPTED = words(`
  AllowAmbiguousTypes BangPatterns BinaryLiterals BlockArguments CUSKs ConstrainedClassMethods ConstraintKinds
  DataKinds DeepSubsumption DefaultSignatures DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift
  DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse EmptyCase EmptyDataDecls
  EmptyDataDeriving ExistentialQuantification ExplicitForAll ExplicitNamespaces FieldSelectors FlexibleContexts
  FlexibleInstances ForeignFunctionInterface FunctionalDependencies GADTSyntax GADTs GHC2021
  GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving Haskell2010 Haskell98 HexFloatLiterals ImplicitPrelude
  ImportQualifiedPost ImpredicativeTypes InstanceSigs KindSignatures LambdaCase MonoLocalBinds MonomorphismRestriction
  MultiParamTypeClasses MultiWayIf NamedFieldPuns NamedWildCards NullaryTypeClasses NumericUnderscores
  ParallelListComp PatternGuards PatternSignatures PolyKinds PolymorphicComponents PostfixOperators
  QuantifiedConstraints Rank2Types RankNTypes RecordPuns RecordWildCards RoleAnnotations Safe ScopedTypeVariables
  StandaloneDeriving StandaloneKindSignatures StarIsType Strict StrictData TraditionalRecordSyntax Trustworthy
  TupleSections TypeApplications TypeFamilies TypeFamilyDependencies TypeOperators TypeSynonymInstances
  UndecidableInstances UnicodeSyntax Unsafe ViewPatterns`);

/** Each changes what accepted syntax means, or how it is typed. */
const REFUSED = words(`
  AlternativeLayoutRule ApplicativeDo Arrows CApiFFI CPP DatatypeContexts DeriveAnyClass DuplicateRecordFields
  ExtendedDefaultRules GHC2024 ImplicitParams IncoherentInstances InterruptibleFFI
  LexicalNegation LiberalTypeSynonyms LinearTypes MagicHash MonadComprehensions NPlusKPatterns NegativeLiterals
  NoFieldSelectors NoPolyKinds NoStarIsType NondecreasingIndentation NumDecimals
  OverlappingInstances OverloadedLabels OverloadedLists OverloadedRecordDot OverloadedRecordUpdate OverloadedStrings
  PackageImports PartialTypeSignatures PatternSynonyms QualifiedDo QuasiQuotes RebindableSyntax RecursiveDo
  StaticPointers TemplateHaskell TemplateHaskellQuotes TransformListComp TypeAbstractions TypeData TypeInType
  UnboxedSums UnboxedTuples UndecidableSuperClasses UnliftedDatatypes UnliftedFFITypes UnliftedNewtypes`);

function check(extension: string, span: Span): string {
  if (REFUSED.has(extension)) unsupported(`the extension ${extension}`, span);
  const negated = extension.replace(/^No/, '');
  if (ACCEPTED.has(extension) || ACCEPTED.has(negated) || REFUSED.has(negated)) return extension;
  return fail(`unknown extension \`${extension}\`${perhaps(nearest(extension, [...ACCEPTED, ...REFUSED]))}`, span);
}

/** The extensions that a pragma at the top of a file names. */
export function extensionsOf(pragma: string, span: Span): string[] {
  const [, keyword, rest] = /^\{-#\s*(\w*)([^]*)#-\}$/.exec(pragma) ?? ['', '', ''];
  switch (keyword.toUpperCase()) {
    case 'LANGUAGE':
      return rest
        .replace(/--.*/g, '')
        .split(',')
        .map((word) => check(word.trim(), span));
    case 'OPTIONS_GHC':
      return [...rest.matchAll(/\s-X(\w+)/g)].map((flag) => check(flag[1], span));
    default:
      return [];
  }
}

/** The older editions of the language lack ScopedTypeVariables, unless it is named. */
export function scopesTypeVariables(extensions: readonly string[]): boolean {
  const named = extensions.findLast((extension) => /^(No)?ScopedTypeVariables$/.test(extension));
  const edition = extensions.findLast((extension) => /^(Haskell|GHC)\d+$/.test(extension));
  return named === undefined ? !edition?.startsWith('Haskell') : !named.startsWith('No');
}
