import { EPOCH, LOW, POLAR } from '../orbits/element-sets.js';

export const TIME = new Date(EPOCH).toISOString();

function square(color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 4, 4);
  return canvas.toDataURL();
}

export const IMAGE = square('#f80');
export const SATELLITES = `<script type="text/plain">${LOW}\n${POLAR}</script>`;

/** One of nearly everything that can be drawn, all within sight from above 0, 0. */
export const EVERYTHING = `
  <image-overlay src="${IMAGE}" extent="20 -40 50 -20"></image-overlay>
  <graphics-overlay>
    <graphic-polygon points="-40 -30, -10 -30, -25 -5" color="teal" outline-color="white"></graphic-polygon>
    <graphic-line points="-40 10 9000, 40 20 9000" color="#f00" width="3" dash="6 3"></graphic-line>
    <graphic-point position="10 -10" color="#0f0" data-name="Here"></graphic-point>
    <graphic-point position="-20 35 300km" solid="cube" size="600km"></graphic-point>
    <label-definition expression="[name]"></label-definition>
  </graphics-overlay>
  <satellite-layer size="5">${SATELLITES}<orbit-path satellite="all"></orbit-path></satellite-layer>`;
