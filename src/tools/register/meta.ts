export const resolve = (specifier: string): string => import.meta.resolve(specifier);
