import type { ComponentType, VNode } from "preact";
import { awaited } from "../../runtime/activity.ts";
import { recover } from "../../runtime/build.ts";
import { Failure, Loading, Waiting } from "./failure.tsx";
import { useAnswer } from "./use-answer.ts";

/** A deployment may have removed the code that was asked for, and then the page loads itself again. */
export async function afterRecovery(error: unknown): Promise<never> {
  await recover();
  throw error;
}

/** A component whose code is loaded when it is first shown. A `view` fills the page; a `part` lies within one. */
export function lazy<Props extends object>(
  kind: "view" | "part",
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => VNode {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const { error } = useAnswer([], async () => {
      Loaded ??= await awaited(load()).catch(afterRecovery);
    });
    if (Loaded) return <Loaded {...props} />;
    if (kind === "view") return <Waiting error={error} />;
    return error ? <Failure error={error} /> : <Loading />;
  };
}
