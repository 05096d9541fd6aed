import type { Vec3 } from '../../core/ellipsoid.js';
import { parseColor } from '../color.js';
import { COMMON_TEXELS, StyleTable } from '../gl/style-table.js';
import type { Pass } from '../pass.js';
import type { SatelliteLayer } from '../satellites/satellite-layer.js';
import type { SatelliteMark, SatellitePainter } from '../satellites/satellite-painter.js';
import { SATELLITE_PLACE } from '../satellites/satellite-place.js';
import type { View } from '../view.js';
import { bodyKey, loadBody, type BodySymbol } from './bodies.js';
import { LOOK_TEXELS, writeSize, writeTurn } from './body-look.js';
import { bodyShader } from './body-shader.js';
import type { Body } from './body.js';
import { Instances, isWorthDrawing } from './instances.js';

/** Level with the horizon, and facing the way it flies. Its style is the row of its look. */
const SHADER = bodyShader(/* glsl */ `
${SATELLITE_PLACE}
bool locate(int id, out vec3 place, out mat3 axes, out int row) {
  Satellite satellite;
  bool placed = readSatellite(id, satellite);
  place = satellite.place;
  row = satellite.look;
  axes = localAxes(place);
  #ifdef GLOBE
    vec3 right = normalize(cross(satelliteHeading(id), axes[2]));
    axes = mat3(right, cross(axes[2], right), axes[2]);
  #endif
  return placed;
}`);

/** One body on the satellites of any looks. A look that has the same body twice is in two groups. */
interface Group {
  key: string;
  instances: Instances;
  styles: StyleTable;
  marks: (SatelliteMark<BodySymbol> & { reach: number; translucent: boolean })[];
}

/** Solids and models on satellites. Their places never leave the GPU; the CPU only chooses which are worth drawing. */
export default class SatelliteSolidPainter implements SatellitePainter {
  #groups: Group[] = [];
  readonly #bodies = new Map<string, Body | undefined>();

  constructor(
    readonly layer: SatelliteLayer,
    readonly view: View,
  ) {}

  setMarks(marks: readonly SatelliteMark[]): void {
    const old = this.#groups;
    this.#groups = [];
    for (const mark of marks as SatelliteMark<BodySymbol>[]) {
      const key = bodyKey(mark.symbol);
      let group = this.#groups.find((other) => other.key === key && other.marks.at(-1)!.look !== mark.look);
      if (!group)
        this.#groups.push(
          (group = { key, instances: new Instances(), styles: new StyleTable(LOOK_TEXELS), marks: [] }),
        );
      const color = parseColor(mark.color ?? '#ffffff');
      group.styles.reserve(mark.look + 1);
      group.styles.setCommon(mark.look, { color, opacity: mark.opacity });
      writeTurn(group.styles, mark.look, COMMON_TEXELS, mark.symbol, {});
      group.marks.push({ ...mark, reach: 0, translucent: color[3] * mark.opacity < 0.999 });
      if (this.#bodies.has(key)) continue;
      this.#bodies.set(key, undefined);
      loadBody(mark.symbol, this.view, this.layer, (body) => this.#bodies.set(key, body));
    }
    this.#dispose(old);
  }

  prepare(): void {
    const { layer } = this;
    const place: Vec3 = [0, 0, 0];
    for (const { key, instances, styles, marks } of this.#groups) {
      const body = this.#bodies.get(key);
      instances.clear();
      if (!body) continue;
      for (const mark of marks) {
        const { symbol, look } = mark;
        if (!instances.body) mark.reach = writeSize(styles, look, COMMON_TEXELS, symbol, body);
        const minPixels = symbol.type === 'model' ? (symbol.minPixelSize ?? 0) : 0;
        for (const index of layer.indexesOf(look)) {
          if (!layer.isShown(index) || !layer.worldPosition(index, place, 0)) continue;
          // The place here may be tens of metres from the exact one that is drawn.
          if (!isWorthDrawing(this.view.frustum, place, mark.reach + 100, minPixels, mark)) continue;
          instances.add(index, mark.translucent, layer.selected.has(index));
        }
      }
      instances.body = body;
    }
  }

  draw(pass: Pass): void {
    const { uniforms, resolve } = this.layer;
    for (const { instances, styles } of this.#groups)
      instances.draw(pass, SHADER, { ...uniforms, uStyles: styles }, resolve);
  }

  dispose(): void {
    this.#dispose(this.#groups.splice(0));
  }

  #dispose(groups: readonly Group[]): void {
    for (const { key, instances, styles } of groups) {
      if (this.#groups.some((group) => group.key === key)) instances.body = undefined;
      else this.#bodies.delete(key);
      instances.dispose();
      styles.dispose();
    }
  }
}
