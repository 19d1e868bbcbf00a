export interface Order {
  id: string;
  date: string;
  customer: string;
  total: string;
  paid: boolean;
}

const CUSTOMERS = ["Marta Lindqvist", "Tobias Achterberg", "Ana Duarte", "Kofi Mensah", "Yuki Harada"];

/** Made-up orders, the same on every run. */
export function orderAt(index: number): Order {
  return {
    id: String(1001 + index),
    date: `Jul ${28 - (index % 28)} at 4:${10 + ((index * 7) % 50)} pm`,
    customer: CUSTOMERS[index % CUSTOMERS.length]!,
    total: `$${(((index * 7919 + 41850) % 100000) / 100).toFixed(2)}`,
    paid: index % 3 !== 1,
  };
}
