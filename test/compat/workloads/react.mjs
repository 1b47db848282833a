import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { createContext, createElement as h, Suspense, useContext, useState } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";

const Theme = createContext("light");
const Item = ({ label }) =>
  h(
    "li",
    { className: useContext(Theme), style: { transform: "none", zIndex: useState(1)[0] } },
    label,
  );
const page = h(
  Theme.Provider,
  { value: "dark" },
  h("form", { method: "post" }, h("input", { defaultValue: "<a>" })),
  h("svg", null, h("feBlend", { in: "SourceGraphic" })),
  h(
    Suspense,
    null,
    ["a", "b"].map((label) => h(Item, { label, key: label })),
  ),
);

export default async () => [
  renderToString(page),
  await text(renderToPipeableStream(page).pipe(new PassThrough())),
];
