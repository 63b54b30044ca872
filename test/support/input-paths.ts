/** The path of every value that a plan holds. A table counts as one value. */
export function valuePaths(value, path = '') {
  if (Array.isArray(value) && value.length === 0) return [];
  if (typeof value !== 'object' || (Array.isArray(value) && !value[0].id)) return [path];
  return Object.entries(value).flatMap(([key, child]) =>
    key === 'id' ? [] : valuePaths(child, `${path}${path && '.'}${Array.isArray(value) ? child.id : key}`),
  );
}
