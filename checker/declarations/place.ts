/** Where a type expression stands, which decides what it may contain. */
export enum Place {
  /** It is not evaluated at run time where it stands: in quotes, say. */
  Deferred = 1,
  /** It may introduce type variables, as a signature, a base class or an alias does. */
  FreeVariables = 2,
  AliasValue = 4,
  /** The rest hold for the outermost level only. */
  Inherited = Deferred | FreeVariables | AliasValue,
  /** `P.args` and `P.kwargs` are allowed. */
  VariadicParameter = 8,
  /** `TypeGuard` and `TypeIs` are allowed. */
  Return = 16,
  /** Missing type arguments are no omission here. */
  Bare = 32,
}
