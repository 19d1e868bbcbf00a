import type { Cents } from "../common/money.ts";
import { daysAgo } from "./dates.ts";

export interface Day {
  date: string;
  orders: number;
  units: number;
  gross: Cents;
  discounts: Cents;
  returns: Cents;
  net: Cents;
  shipping: Cents;
  duties: Cents;
  taxes: Cents;
  total: Cents;
}

/** Half a year of trade, the newest day first. */
export const SALES: Day[] = Array.from({ length: 181 }, (_, index) => {
  const orders = 18 + ((index * 17) % 23);
  const gross = orders * (4210 + ((index * 631) % 1900));
  const discounts = -Math.round((gross * (2 + (index % 5))) / 100);
  const returns = index % 3 === 1 ? -(835 + ((index * 977) % 6000)) : 0;
  const net = gross + discounts + returns;
  const [shipping, duties, taxes] = [orders * 495, (index % 4) * 640, Math.round(net * 0.08)];
  const [date, units, total] = [daysAgo(index), orders * 4 + (index % 7), net + shipping + duties + taxes];
  return { date, orders, units, gross, discounts, returns, net, shipping, duties, taxes, total };
});
