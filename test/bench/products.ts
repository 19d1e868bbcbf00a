const STYLES = ["Rustic", "Antique", "Vintage", "Modern", "Café"];
const THINGS = ["table", "chair", "lamp", "shelf", "mirror", "vase", "rug"];

/** The options that both sides of the autocomplete benchmark search. */
export const products = (count) =>
  Array.from({ length: count }, (_, index) => ({
    value: String(index),
    label: `${STYLES[index % STYLES.length]} ${THINGS[index % THINGS.length]} ${index}`,
  }));
