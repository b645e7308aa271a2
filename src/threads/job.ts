/** What a thread is for. Every thread calls the function `name` of the module with the data, once. */
export interface Job {
  readonly module: string;
  readonly name: string;
  readonly data: unknown;
}

/** What that function gives: the way to do one task. */
export type Work<Task, Result> = (task: Task) => Result;

type SetUp = (data: unknown) => Promise<Work<unknown, unknown>>;

export async function setUp({ module, name, data }: Job): ReturnType<SetUp> {
  return ((await import(module)) as Record<string, SetUp>)[name](data);
}
