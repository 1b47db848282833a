import { using } from "augmented";
import { Reporting } from "./methods.js";

using(Reporting);

export interface Order {
  id: number;
  customer: string;
  placed: Date;
  cents: number;
  paid: boolean;
}

const DAYS_TO_PAY = 14;

export function revenue(orders: Order[]): string[] {
  return Object.entries(orders.groupBy((order) => order.customer))
    .map(([customer, own]) => ({ customer, cents: own.sumBy((order) => order.cents) }))
    .orderBy(["cents"], ["desc"])
    .map(({ customer, cents }) => customer.padEnd(20) + cents.euros.padStart(8));
}

export function overdue(orders: Order[]): string[] {
  const today = new Date(Date.now());
  return orders
    .map((order) => ({ ...order, late: today.daysAfter(order.placed) - DAYS_TO_PAY }))
    .filter(({ paid, late }) => !paid && late > 0)
    .map(
      ({ id, customer, cents, late }) => `#${id} ${customer}: ${cents.euros}, ${late} days late`,
    );
}
