import { Matrix4 } from 'three';
import type { Position, Vec3 } from '../../../core/ellipsoid.js';
import type { SceneError } from '../../../core/scene-error.js';
import type { Rgba } from '../../color.js';
import { orient } from '../../worlds/orientation.js';
import { drawnOf, type Mark } from '../mark.js';
import { Painter } from '../painter.js';
import type { Hit } from '../../layer.js';
import { mapStretch } from '../../worlds/map-stretch.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { bodyKey, loadBody, sizeOf, type BodySymbol, type Owner } from './bodies.js';
import { bodySize, type BodySize } from './body-look.js';
import type { Body } from './body.js';
import { Instances, isWorthDrawing } from './instances.js';

/** All the marks of one body. */
interface Group {
  key: string;
  /** Absent until a model has loaded. */
  instances?: Instances;
  members: Set<Member>;
  /** Why its model did not load, and what takes its model's warnings back. */
  error?: SceneError;
  unwarn?: () => void;
}

interface Member {
  readonly mark: Mark<BodySymbol>;
  group?: Group;
  color: Rgba;
  /** Absent while it has none. */
  position?: Position;
  readonly place: Vec3;
  readonly facing: Matrix4;
  /** Absent until it is next needed. */
  size?: BodySize;
}

/** A body this many metres below the ellipsoid still stands on it. */
const ON_GROUND = -0.01;

/** Solids and models. All the marks of one body are instances of it. */
export default class SolidPainter extends Painter<BodySymbol> {
  readonly #groups = new Map<string, Group>();
  /** By row. */
  readonly #members: (Member | undefined)[] = [];
  readonly #freeRows: number[] = [];

  override followsClock(): boolean {
    return [...this.#groups.values()].some(({ instances }) => instances?.animated);
  }

  override reshapes(): boolean {
    return true;
  }

  add(mark: Mark<BodySymbol>): void {
    mark.row = this.#freeRows.pop() ?? this.#members.length;
    this.#members[mark.row] = { mark, color: [1, 1, 1, 1], place: [0, 0, 0], facing: new Matrix4() };
  }

  style(mark: Mark<BodySymbol>): void {
    const member = this.#members[mark.row]!;
    this.#join(member);
    const { color, opacity = 1 } = this.commonStyle(mark, mark.symbol.type === 'model' ? '#ffffff' : undefined);
    member.color = [color[0], color[1], color[2], color[3] * opacity];
    member.size = undefined;
  }

  shape(mark: Mark<BodySymbol>): void {
    const { world, time } = this.view;
    const member = this.#members[mark.row]!;
    const pose = this.layer.heights.poseOf(mark, time);
    member.position = undefined;
    if (!pose || Number.isNaN(world.place(...pose.position, member.place)[0])) return;
    member.position = [...pose.position];
    orient(member.facing, world.axes(pose.position[0], pose.position[1]), pose, mark.symbol);
    if (world.flat) member.size = undefined;
  }

  remove(mark: Mark<BodySymbol>): void {
    this.#leave(this.#members[mark.row]!);
    this.#members[mark.row] = undefined;
    this.#freeRows.push(mark.row);
  }

  override prepare(): void {
    for (const { key, instances, members, unwarn } of this.#groups.values()) {
      instances?.clear();
      if (instances) for (const member of members) this.#addInstance(instances, member);
      if (members.size) continue;
      instances?.dispose();
      unwarn?.();
      this.#groups.delete(key);
    }
  }

  draw(pass: RenderPass): void {
    for (const { instances } of this.#groups.values()) instances?.draw(pass, this.resolve);
  }

  dispose(): void {
    for (const { instances, members, unwarn } of this.#groups.values()) {
      instances?.dispose();
      members.clear();
      unwarn?.();
    }
  }

  protected override hit({ graphic, row }: Mark<BodySymbol>): Hit {
    return { graphic, position: this.#members[row]!.position };
  }

  #addInstance(instances: Instances, member: Member): void {
    const { frustum, time, world, terrain } = this.view;
    const { mark, position, place, facing, color } = member;
    const { graphic } = mark;
    if (!position || !this.layer.shows(graphic, time)) return;
    const size = (member.size ??= this.#sizeOf(mark, position, instances.body));
    if (!isWorthDrawing(frustum, place, size, mark)) return;
    const sinks = !world.flat && !terrain && position[2] > ON_GROUND;
    const highlight = graphic.selected ? this.layer.selectionColor : undefined;
    instances.add(place, facing, size, { id: mark.row, color, zIndex: graphic.zIndex, sinks }, highlight);
  }

  #sizeOf({ symbol, graphic }: Mark<BodySymbol>, [lon, lat]: Position, body: Body): BodySize {
    const size = drawnOf(graphic)?.animated?.size;
    const animated = size === undefined || symbol.type === 'model' ? 1 : size / sizeOf(symbol)[0];
    return bodySize(symbol, body, mapStretch(this.view.world, lon, lat) * animated);
  }

  #leave(member: Member): void {
    member.group?.members.delete(member);
    this.layer.faults.delete(member.mark);
  }

  #join(member: Member): void {
    const { mark } = member;
    const key = bodyKey(mark.symbol);
    if (member.group?.key === key) return;
    this.#leave(member);
    const known = this.#groups.get(key);
    const group: Group = known ?? { key, members: new Set() };
    this.#groups.set(key, (member.group = group));
    group.members.add(member);
    if (group.error) this.layer.faults.add(mark, group.error, mark.graphic);
    if (!known) this.#load(mark, group);
  }

  #load({ symbol, graphic }: Mark<BodySymbol>, group: Group): void {
    const { layer, view } = this;
    const warn = (warnings: string[]): void => {
      if (!group.members.size) return;
      // The overlay lists them all; a graphic's element under a bare view has only itself.
      const owner = ('holder' in layer.element ? layer.element : layer.elementOf?.(graphic)) as Owner | undefined;
      owner?.addWarnings?.(warnings);
      group.unwarn = () => owner?.removeWarnings?.(warnings);
    };
    const fail = (error: SceneError): void => {
      group.error = error;
      for (const { mark } of group.members) layer.faults.add(mark, error, mark.graphic);
    };
    loadBody(symbol, view, layer, (body) => (group.instances = new Instances(view, body)), warn, fail);
  }
}
