// Compiled, and never run. Each expected error shows that a type has not decayed to `any`.
import { Camera, Graphic, Satellite, type SceneObject } from 'globe-elements';
import { readGraphics } from 'globe-elements/formats';
import { Point, bufferGeodetic } from 'globe-elements/geometry';
import { readElements } from 'globe-elements/orbits';
import { defineElements } from 'globe-elements/pure';
import { Mesh } from 'three';

defineElements({ prefix: 'geo' });

const view = document.createElement('scene-view');
view.distance = '900km';
view.time = new Date();
view.camera = Camera.lookAt([8, 47], { distance: view.distance * 2 });
view.addEventListener('time-change', (event) => event.detail.time.toFixed());
view.addEventListener('click', (event) => event.clientX);
document.addEventListener('scene-error', (event) => event.detail.code);
// @ts-expect-error Not one of its keywords.
view.sky = 'clouds';
// @ts-expect-error Not in this event.
view.addEventListener('camera-change', (event) => event.detail.time);
// @ts-expect-error Internal.
view.flush();

const line = document.querySelector('graphic-line')!;
line.points = [{ lat: 47, lng: 8 }, [9, 48]];
line.trail = '10min';
line.opacity = undefined;

const overlay = document.createElement('graphics-overlay');
overlay.addEventListener('progress', (event) => event.loaded);
overlay.addEventListener('selection-change', (event) => event.detail.selection[0].geometry);
overlay.graphics.addMany((await readGraphics('lon,lat\n8,47')).graphics);
overlay.graphics.add(new Graphic({ geometry: bufferGeodetic({ type: 'Point', coordinates: [8, 47] }, 5) }));
// @ts-expect-error Shapes are immutable.
new Point(8, 47).x = 9;

document.createElement('orbit-camera').satellite = (await readElements('')).satellites[0];
// @ts-expect-error This entry point has only its type.
console.log(Satellite);

const object: SceneObject = {
  onAdd(context) {
    context.place(new Mesh(), [8, 47, 0]);
    // @ts-expect-error Not an Object3D.
    context.ecefScene.add({});
  },
};
view.addObject(object);
