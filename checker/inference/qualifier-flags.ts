/** Apart from the code that reads qualifiers, so that any module in the import cycle can use these as it loads. */
export enum Qualifier {
  Final = 1,
  ClassVar = 2,
  InitVar = 4,
  Required = 8,
  NotRequired = 16,
  ReadOnly = 32,
  TypeAlias = 64,
}
