import { useId, useState, type ReactNode } from "react";
import type { Dispatch } from "stimulus-polaris/react";

interface CounterProps {
  label: string;
  start?: number;
  dispatch: Dispatch;
}

export function Counter({ label, start = 0, dispatch }: CounterProps): ReactNode {
  const [count, setCount] = useState(start);
  const add = (): void => {
    setCount(count + 1);
    dispatch("counted", { count: count + 1 });
  };
  return (
    <button type="button" id={useId()} onClick={add}>
      {`${label}: ${count}`}
    </button>
  );
}
