import { asMethod, refinement } from "augmented";
import { differenceInCalendarDays } from "date-fns/differenceInCalendarDays";
import { groupBy, orderBy, sumBy } from "es-toolkit";

const lists = { groupBy: asMethod(groupBy), orderBy: asMethod(orderBy), sumBy: asMethod(sumBy) };
const dates = { daysAfter: asMethod(differenceInCalendarDays) };
const money = {
  /** An amount in cents, as it is printed. */
  get euros() {
    return `€${(this / 100).toFixed(2)}`;
  },
} satisfies ThisType<number>;

declare global {
  interface Array<T> {
    groupBy: typeof lists.groupBy;
    orderBy: typeof lists.orderBy;
    sumBy: typeof lists.sumBy;
  }
  interface Date {
    daysAfter: typeof dates.daysAfter;
  }
  interface Number {
    readonly euros: typeof money.euros;
  }
}

export const Reporting = [
  refinement(Array, lists),
  refinement(Date, dates),
  refinement(Number, money),
];
