import { z } from "zod";

export default async () => {
  const user = z.object({
    name: z.string().min(2),
    age: z.coerce.number().optional(),
    tags: z.array(z.enum(["a", "b"])),
  });
  return [
    user.parse({ name: "Ada", age: "36", tags: ["a"], extra: 1 }),
    user.safeParse({ name: "A", tags: ["c"] }).error.issues,
    user.pick({ name: true }).strict().safeParse({ name: "Ada", age: 1 }).success,
    z.string().transform(Number).pipe(z.number().gt(1)).parse("2"),
    z.record(z.string(), z.number()).parse({ pick: 1 }),
    z.toJSONSchema(z.object({ id: z.uuid() })),
  ];
};
