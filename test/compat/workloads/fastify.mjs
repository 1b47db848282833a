import fastify from "fastify";
import { exchange, json } from "../network.mjs";

const user = {
  type: "object",
  required: ["name"],
  properties: { name: { type: "string" }, age: { type: "integer" } },
};

export default async () => {
  const app = fastify();
  await app.register(async (scope) => {
    scope.decorate("greeting", "hi");
    scope.post("/", { schema: { body: user, response: { 200: user } } }, async ({ body }) => ({
      ...body,
      hidden: 1,
    }));
    scope.get("/:pick", async ({ params, query }) => [scope.greeting, params, query]);
  });
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  try {
    return [
      await exchange(url, json({ name: "Ada", age: "36" })),
      await exchange(url, json({})),
      await exchange(`${url}/1?tap=2`),
    ];
  } finally {
    await app.close();
  }
};
