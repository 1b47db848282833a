import { echoServer, requestText, serving } from "../network.mjs";

export default () =>
  serving(echoServer(), async (url) => [
    await requestText(`${url}/a?b=c`, {}),
    await requestText(url, { method: "POST", headers: { accept: "*/*", pick: "a" } }, "body"),
    await requestText(`${url}/moved`, { agent: false }),
  ]);
