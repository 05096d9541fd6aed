import { COMMON_TEXELS } from '../gl/style-table.js';
import { ANCHOR, AnchoredPainter } from '../graphics/anchored-painter.js';
import { drawnOf, type Mark } from '../graphics/mark.js';
import type { PlacedPose } from '../graphics/placement.js';
import { mapStretch } from '../map-stretch.js';
import type { Pass } from '../pass.js';
import { bodyKey, loadBody, sizeOf, type BodySymbol } from './bodies.js';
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
    this.#groupOf[mark.row]?.members.delete(mark);
    this.#groupOf[mark.row] = undefined;
  }

  #join(mark: Mark<BodySymbol>): Group {
    const key = bodyKey(mark.symbol);
    const old = this.#groupOf[mark.row];
    if (old?.key === key) return old;
    old?.members.delete(mark);
    const known = this.#groups.get(key);
    const group: Group = known ?? { key, instances: new Instances(), members: new Map() };
    this.#groups.set(key, (this.#groupOf[mark.row] = group));
    group.members.set(mark, { reach: 0, stretch: 1, translucent: false });
    if (known) return group;
    loadBody(mark.symbol, this.view, this.layer, (body) => {
      group.instances.body = body;
      for (const member of group.members.keys()) this.#resize(member, group);
    });
    return group;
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
    for (const { key, instances, members } of this.#groups.values()) {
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
      this.#groups.delete(key);
    }
  }

  draw(pass: Pass): void {
    const uniforms = { uStyles: this.styles, uAnchors: this.anchors, uSelectionColor: this.layer.selectionColor };
    for (const { instances } of this.#groups.values()) instances.draw(pass, SHADER, uniforms, this.resolve);
  }

  override dispose(): void {
    super.dispose();
    for (const { instances } of this.#groups.values()) instances.dispose();
  }
}
