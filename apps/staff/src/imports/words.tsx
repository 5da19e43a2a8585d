export function Words(_: unknown): null {
  return null;
}
