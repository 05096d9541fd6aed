import 'globe-elements';
import 'globe-elements/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { firstRoutes, route } from './routes';

function App() {
  const [routes, setRoutes] = useState(firstRoutes);
  const [shown, setShown] = useState(true);
  const [picked, setPicked] = useState('');
  return (
    <>
      {shown && (
        <scene-view
          className="globe"
          center="0 0"
          distance={15e6}
          time="2026-01-15T00:00Z"
          paused
          basemap="none"
          sky="none"
          globe-color="#000"
          onscene-pick={(event) => setPicked(String(event.detail.graphic?.id))}
        >
          <satellite-layer src="satellites.tle" color="#f00" size={10} />
          <graphics-overlay data={routes} color="#0f0" width={6} />
          {routes.map(({ id, points }) => (
            <graphic-point key={id} position={[points[0][0], 40]} color="#00f" size={12} />
          ))}
        </scene-view>
      )}
      <button id="change" onClick={() => setRoutes([...routes.slice(1), route('east', 30)])}>
        Change
      </button>
      <button id="toggle" onClick={() => setShown(!shown)}>
        Toggle
      </button>
      <output>{picked}</output>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// @ts-expect-error Not one of its keywords.
export const wrongValue = <scene-view sky="clouds" />;
// @ts-expect-error Not in this event.
export const wrongDetail = <scene-view ontime-change={(event) => event.detail.camera} />;
