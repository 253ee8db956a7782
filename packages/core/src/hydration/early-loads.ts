// What loaded, or failed to, before the script ran.

/** Finds the images and media that have settled. Returns a function that fires their events again, once their handlers are attached. */
export function findLoads(host: Node): () => void {
  const settled = [...(host as Element).querySelectorAll<HTMLImageElement & HTMLMediaElement>('img,video,audio')]
    .filter((el) => el.error || (el.complete && (el.currentSrc || el.src)))
    .map((el) => ({ el, source: el.src }));
  return () => {
    for (const { el, source } of settled) {
      const fire = (type: string): unknown => el.isConnected && el.src === source && el.dispatchEvent(new Event(type));
      if (el.error || el.naturalWidth) fire(el.error ? 'error' : 'load');
      // An SVG may have loaded, and still have no width.
      else
        el.decode?.().then(
          () => fire('load'),
          () => fire('error'),
        );
    }
  };
}
