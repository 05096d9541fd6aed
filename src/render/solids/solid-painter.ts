import type { SceneError } from '../../core/scene-error.js';
import { COMMON_TEXELS } from '../gl/style-table.js';
import { ANCHOR, AnchoredPainter } from '../graphics/anchored-painter.js';
import { drawnOf, type Mark } from '../graphics/mark.js';
import type { PlacedPose } from '../graphics/placement.js';
import { mapStretch } from '../map-stretch.js';
import type { Pass } from '../pass.js';
import { bodyKey, loadBody, sizeOf, type BodySymbol, type Owner } from './bodies.js';
import type { Body } from './body.js';
import { LOOK_TEXELS, writeSize, writeTurn } from './body-look.js';
import { bodyShader } from './body-shader.js';
import { Instances, isWorthDrawing } from './instances.js';

const SHADER = bodyShader(/* glsl */ `
${ANCHOR}
bool locate(int id, out vec3 place, out mat3 axes, out int row) {
  float heading;
  bool level;
  row = id;
  bool placed = readAnchor(id, place, heading, level);
  axes = localAxes(place);
  return placed;
}`);

interface Group {
  key: string;
  instances: Instances;
  members: Map<Mark<BodySymbol>, { reach: number; stretch: number; translucent: boolean }>;
  /** Why its model did not load, and what takes its model's warnings back. */
  error?: SceneError;
  unwarn?: () => void;
}

/** Solids and models. All the marks of one body are instances of it. */
export default class SolidPainter extends AnchoredPainter<BodySymbol> {
  protected readonly ownTexels = LOOK_TEXELS;
  readonly #groups = new Map<string, Group>();
  /** By row. */
  readonly #groupOf: (Group | undefined)[] = [];

  override reshapes(): boolean {
    return true;
  }

  style(mark: Mark<BodySymbol>): void {
    const group = this.#join(mark);
    const common = this.commonStyle(mark, mark.symbol.type === 'model' ? '#ffffff' : undefined);
    this.styles.setCommon(mark.row, common);
    group.members.get(mark)!.translucent = common.color[3] * common.opacity! < 0.999;
    this.#resize(mark, group);
  }

  protected override placed(mark: Mark<BodySymbol>, pose: PlacedPose): void {
    const { world } = this.view;
    writeTurn(this.styles, mark.row, COMMON_TEXELS, mark.symbol, pose);
    if (!world.flat) return;
    const group = this.#groupOf[mark.row]!;
    group.members.get(mark)!.stretch = mapStretch(world, pose.position[0], pose.position[1]);
    this.#resize(mark, group);
  }

  override remove(mark: Mark<BodySymbol>): void {
    super.remove(mark);
    this.layer.faults.delete(mark);
    this.#groupOf[mark.row]?.members.delete(mark);
    this.#groupOf[mark.row] = undefined;
  }

  #join(mark: Mark<BodySymbol>): Group {
    const key = bodyKey(mark.symbol);
    const old = this.#groupOf[mark.row];
    if (old?.key === key) return old;
    old?.members.delete(mark);
    this.layer.faults.delete(mark);
    const known = this.#groups.get(key);
    const group: Group = known ?? { key, instances: new Instances(), members: new Map() };
    this.#groups.set(key, (this.#groupOf[mark.row] = group));
    group.members.set(mark, { reach: 0, stretch: 1, translucent: false });
    if (group.error) this.layer.faults.add(mark, group.error, mark.graphic);
    if (!known) this.#load(mark, group);
    return group;
  }

  #load({ symbol, graphic }: Mark<BodySymbol>, group: Group): void {
    const { layer } = this;
    const done = (body: Body): void => {
      group.instances.body = body;
      for (const member of group.members.keys()) this.#resize(member, group);
    };
    const warn = (warnings: string[]): void => {
      if (!group.members.size) return;
      // The overlay lists them all; a graphic's element under a bare view has only itself.
      const owner = ('holder' in layer.element ? layer.element : layer.elementOf?.(graphic)) as Owner | undefined;
      owner?.addWarnings?.(warnings);
      group.unwarn = () => owner?.removeWarnings?.(warnings);
    };
    const fail = (error: SceneError): void => {
      group.error = error;
      for (const member of group.members.keys()) layer.faults.add(member, error, member.graphic);
    };
    loadBody(symbol, this.view, layer, done, warn, fail);
  }

  #resize(mark: Mark<BodySymbol>, { instances: { body }, members }: Group): void {
    const { symbol } = mark;
    const member = members.get(mark)!;
    const size = drawnOf(mark.graphic)?.animated?.size;
    const animated = size === undefined || symbol.type === 'model' ? 1 : size / sizeOf(symbol)[0];
    if (body) member.reach = writeSize(this.styles, mark.row, COMMON_TEXELS, symbol, body, member.stretch * animated);
  }

  override prepare(): void {
    const { frustum, time } = this.view;
    const highlights = this.layer.selectionColor[3] > 0;
    const { data } = this.anchors;
    const place = [0, 0, 0];
    for (const { key, instances, members, unwarn } of this.#groups.values()) {
      instances.clear();
      for (const [mark, { reach, translucent }] of members) {
        const { graphic, symbol, row } = mark;
        for (let axis = 0; axis < 3; axis++) place[axis] = data[row * 8 + axis] + data[row * 8 + 4 + axis];
        if (!this.layer.shows(graphic, time)) continue;
        const minPixels = symbol.type === 'model' ? (symbol.minPixelSize ?? 0) : 0;
        if (isWorthDrawing(frustum, place, reach, minPixels, mark))
          instances.add(row, translucent, highlights && graphic.selected);
      }
      if (members.size) continue;
      instances.dispose();
      unwarn?.();
      this.#groups.delete(key);
    }
  }

  draw(pass: Pass): void {
    const uniforms = { uStyles: this.styles, uAnchors: this.anchors, uSelectionColor: this.layer.selectionColor };
    for (const { instances } of this.#groups.values()) instances.draw(pass, SHADER, uniforms, this.resolve);
  }

  override dispose(): void {
    super.dispose();
    for (const { instances, members, unwarn } of this.#groups.values()) {
      instances.dispose();
      members.clear();
      unwarn?.();
    }
  }
}
