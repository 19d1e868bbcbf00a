import { useEffect, useState, type ReactNode } from "react";
import { lineTotal, MOST, subtotal, withDrafts, type Drafts, type Line } from "../../common/cart.ts";
import { formatMoney } from "../../common/money.ts";

interface Props {
  lines: Line[];
  drafts: Drafts;
  onRender: (drafts: Drafts) => void;
}

export default function ReactCart(props: Props): ReactNode {
  const [drafts, setDrafts] = useState(props.drafts);
  const lines = withDrafts(props.lines, drafts);
  useEffect(() => props.onRender(drafts));

  return (
    <>
      <ul className="cart-lines">
        {lines.map((line) => (
          <li className="cart-line" key={line.id}>
            <img src={line.image} alt="" />
            <p>
              <strong>{line.title}</strong> {formatMoney(line.price)}
            </p>
            <div className="Polaris-TextField">
              <input
                className="Polaris-TextField__Input"
                type="number"
                name={`quantity[${line.id}]`}
                aria-label={`Quantity of ${line.title}`}
                min={0}
                max={MOST}
                required
                value={line.quantity}
                onChange={({ target }) => setDrafts({ ...drafts, [line.id]: target.value })}
              />
              <div className="Polaris-TextField__Backdrop" />
            </div>
            <span className="cart-total">{lineTotal(line)}</span>
            <button
              className="Polaris-Button Polaris-Button--variantPlain Polaris-Button--sizeMedium"
              name="remove"
              value={line.id}
              aria-label={`Remove ${line.title}`}
              formNoValidate
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <p className="cart-subtotal">
        Subtotal <output>{subtotal(lines)}</output>
      </p>
    </>
  );
}
