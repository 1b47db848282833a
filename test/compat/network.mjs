import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";

/** Starts a server on loopback for the length of `use`. */
export async function serving(server, use) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

export async function exchange(url, options) {
  const response = await fetch(url, options);
  return [response.status, response.headers.get("content-type"), await response.text()];
}

export const json = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

export const echoServer = () =>
  createServer(async (incoming, outgoing) => {
    if (incoming.url === "/moved") return outgoing.writeHead(302, { location: "/here" }).end();
    const { method, url, headers } = incoming;
    outgoing.end(
      JSON.stringify([method, url, { ...headers, host: undefined }, await text(incoming)]),
    );
  });

export async function requestText(url, options, body) {
  const [response] = await once(request(url, options).end(body), "response");
  return [response.statusCode, await text(response)];
}
