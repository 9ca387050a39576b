/** Work on the main thread is cut into slices, so that the page keeps drawing. */

/** Half a frame: the other half is for drawing and input. */
export const SLICE_MS = 8;
/** How often views hear how such work is going. */
export const REPORT_MS = 120;

/** Lets the browser draw, and handle input. */
export const breathe = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
