export type Entry = (...args: never[]) => unknown;

/** Makes the stack of an error start at the call of `entry`, in the engines that can. */
export function startStackAt<Thrown extends object>(error: Thrown, entry: Entry): Thrown {
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, entry);
  return error;
}
