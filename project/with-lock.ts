import type { Project } from "../model/project.ts";
import { lockStore } from "./lock.ts";

export async function withStoreLock<T>(project: Project, work: () => Promise<T>): Promise<T> {
  const release = lockStore(project.store);
  try {
    return await work();
  } finally {
    release();
  }
}
