// The build provides this module, so that the library needs no disk.
declare module 'quicklook:shipped' {
  /** The files of `rules/` by path, and what `prebuild` makes of them by name. */
  export const files: readonly (readonly [string, string])[];
  export const prebuilt: readonly (readonly [string, string])[];
}
