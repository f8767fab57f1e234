import { useLayoutEffect, useMemo, useState } from "preact/hooks";

export interface Answer<Value> {
  /** While `pending`, the answer to the question before. */
  value?: Value;
  error?: unknown;
  pending: boolean;
}

/** Asks again whenever one of `inputs` changes. An answer that comes after a later question is dropped. */
export function useAnswer<Value>(inputs: unknown[], ask: () => Promise<Value>): Answer<Value> {
  const question = useMemo(() => ask, inputs);
  const [state, setState] = useState<{ question: unknown; value?: Value; error?: unknown }>();
  useLayoutEffect(() => {
    let wanted = true;
    question().then(
      (value) => wanted && setState({ question, value }),
      (error) => wanted && setState({ question, error: error ?? new Error() }),
    );
    return () => {
      wanted = false;
    };
  }, [question]);
  const pending = state?.question !== question;
  return { value: state?.value, error: pending ? undefined : state?.error, pending };
}
