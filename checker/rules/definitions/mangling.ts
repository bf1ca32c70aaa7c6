/** Python gives such a name its class's name as a prefix, so no other class can see or override it. */
export function isMangled(name: string): boolean {
  return name.startsWith("__") && !name.endsWith("__");
}
