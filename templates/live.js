// Added to a page while check --watch runs. A local page may not read a file, but it may load
// itself in a frame, and the copy there reports its stamp before it has loaded anything more.
(() => {
  const stamp = document.currentScript.dataset.stamp;
  if (location.search.startsWith("?stamp")) {
    parent.postMessage({ hullcheck: stamp }, "*");
    return window.stop();
  }
  addEventListener("message", ({ data }) => data?.hullcheck && data.hullcheck !== stamp && location.reload());
  let probe;
  setInterval(() => {
    if (document.hidden) return;
    probe?.remove();
    probe = Object.assign(document.createElement("iframe"), { hidden: true, src: `?stamp=${Date.now()}` });
    document.body.append(probe);
  }, 1000);
})();
