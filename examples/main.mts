import "augmented/strings/squish";
import { refine, statics } from "augmented";
import { readFileSync } from "node:fs";
import { overdue, revenue, type Order } from "./report.js";

type Row = Omit<Order, "placed"> & { placed: string };

const rows: Row[] = JSON.parse(readFileSync(new URL("orders.json", import.meta.url), "utf8"));
const orders = rows.map((row) => ({
  ...row,
  customer: row.customer.squish(),
  placed: new Date(`${row.placed}T12:00`),
}));

const print = (title: string, lines: string[]): void => console.log([title, ...lines].join("\n  "));

print("Revenue by customer", revenue(orders));

// The report is for the end of March, whenever it is run.
const closing = new Date("2026-03-31T12:00").getTime();
refine(statics(Date), { now: () => closing }, () => print("Overdue on 31 March", overdue(orders)));

print("Left on the prototypes", [
  `by using: ${"groupBy" in [] || "euros" in Number.prototype || "daysAfter" in new Date()}`,
  `by refine: ${Date.now() === closing}`,
  `by the global import, as asked: ${"squish" in String.prototype}`,
]);
