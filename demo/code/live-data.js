const ACTIVE_SATELLITES = 'https://celestrak.org/NORAD/elements/gp.php?GROUP=active&FORMAT=csv';

/** Fetches today's satellites when the button is pressed, and only once, since CelesTrak blocks repeated requests. */
export function offerLiveData(view, layer) {
  const button = document.querySelector('#live');
  button.addEventListener('click', () => {
    const attempt = new AbortController();
    const { signal } = attempt;
    const finish = (text) => {
      button.textContent = text;
      attempt.abort();
    };
    const onLoad = () => {
      for (const limit of ['start', 'end', 'loop']) view.removeAttribute(limit);
      view.time = Date.now();
      document.querySelector('#catalogue').textContent = 'Today’s active satellites, from CelesTrak';
      finish(`${layer.satellites.size.toLocaleString('en')} satellites loaded`);
    };
    layer.addEventListener('load', onLoad, { signal });
    layer.addEventListener('scene-error', () => finish('CelesTrak’s data did not load'), { signal });
    Object.assign(button, { disabled: true, textContent: 'Asking CelesTrak…' });
    layer.src = ACTIVE_SATELLITES;
  });
}
