import { useState } from "react";

const BUTTON = "Polaris-Button Polaris-Button--pressable Polaris-Button--variantSecondary Polaris-Button--sizeMedium";

export default function StockCounter({ initialStock, saveUrl }) {
  const [stock, setStock] = useState(initialStock);
  const [error, setError] = useState();

  async function save(wanted) {
    try {
      const response = await fetch(saveUrl, {
        method: "PATCH",
        headers: {
          "Content-Type": "application/json",
          "X-CSRF-Token": document.querySelector("meta[name=csrf-token]").content,
        },
        body: JSON.stringify({ stock: wanted }),
      });
      const answer = await response.json();
      setError(answer.error);
      if (response.ok) setStock(answer.stock);
    } catch {
      setError("The stock could not be saved");
    }
  }

  return (
    <div style={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: 8 }}>
      <output style={{ flexGrow: 1 }}>{stock} in stock</output>
      <button type="button" className={BUTTON} onClick={() => save(stock - 1)}>
        Take one
      </button>
      <button type="button" className={BUTTON} onClick={() => save(stock + 1)}>
        Add one
      </button>
      {error && <p role="alert">{error}</p>}
    </div>
  );
}
