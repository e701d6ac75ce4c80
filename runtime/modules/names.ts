/** The name under which JavaScript imports a function that `offerFunctions` offers. The compiler checks that it is so. */
export function camelCase(name: string): string {
  return name.replace(/ (.)/gu, (_, first: string) => first.toUpperCase());
}
