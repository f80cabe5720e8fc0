export { runOnThreads, type ThreadOptions } from "./threads.js";
