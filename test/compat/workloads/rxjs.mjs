import {
  catchError,
  firstValueFrom,
  from,
  map,
  mergeMap,
  of,
  Subject,
  tap,
  throwError,
  toArray,
} from "rxjs";

export default async () => {
  const seen = [];
  const subject = new Subject();
  subject.pipe(tap({ next: (n) => seen.push(n) })).subscribe({});
  subject.next(0);
  const doubled = from(new Set([1, 2])).pipe(
    mergeMap((n) => Promise.resolve(n * 2)),
    map(String),
    toArray(),
  );
  const rescued = throwError(() => new Error("failed")).pipe(
    catchError(({ message }) => of(message)),
  );
  return [seen, await firstValueFrom(doubled), await firstValueFrom(rescued)];
};
