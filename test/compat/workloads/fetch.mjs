import { echoServer, exchange, json, serving } from "../network.mjs";

export default () =>
  serving(echoServer(), async (url) => [
    await exchange(`${url}/plain?pick=1`),
    await exchange(`${url}/moved`, {}),
    await exchange(url, json({ tap: [1] })),
    await exchange(url, {
      method: "PUT",
      headers: { pick: "a" },
      body: new URLSearchParams({ tap: "b" }),
    }),
    await exchange(url, { signal: AbortSignal.abort() }).catch((error) => error.name),
    await new Response(new Blob(["web"]).stream().pipeThrough(new TransformStream({}))).text(),
  ]);
