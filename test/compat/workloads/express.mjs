import { createServer } from "node:http";
import express from "express";
import { exchange, json, serving } from "../network.mjs";

export default () => {
  const router = express
    .Router()
    .get("/:pick", (request, response) => response.json([request.params, request.query]));
  const app = express()
    .use(express.json())
    .use("/items", router)
    .post("/", (request, response) => response.json(request.body))
    .get("/fail", () => Promise.reject(new Error("secret")))
    .use((error, _request, response, _next) => response.status(500).json(error));
  return serving(createServer(app), async (url) => [
    await exchange(`${url}/items/7?tap=1&page=2`),
    await exchange(url, json({ pick: [1] })),
    await exchange(`${url}/fail`),
    await exchange(`${url}/missing`),
  ]);
};
