export function copy(value: number): number {
  return value;
}
