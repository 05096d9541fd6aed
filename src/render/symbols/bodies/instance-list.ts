import { DynamicDrawUsage, InstancedBufferAttribute, type Matrix4 } from 'three';
import type { Rgba } from '../../color.js';
import { RowTable } from '../../gpu/row-table.js';
import { uploads } from '../../gpu/uploads.js';

/** What a shader knows of an instance, apart from its matrix. */
export interface InstanceStyle {
  /** What a pick reports. */
  id: number;
  color: Rgba;
  zIndex: number;
  /** Whether the bare ground hides what lies below it. */
  sinks: boolean;
}

/** Instances that are drawn together. It is filled anew for each picture, and uploaded only if that changed it. */
export class InstanceList {
  count = 0;
  readonly styles = new RowTable(2);
  /** In world coordinates, which need doubles. */
  readonly #matrices: number[] = [];
  #attribute?: InstancedBufferAttribute;

  push(matrix: Matrix4, longest: number, { id, color, zIndex, sinks }: InstanceStyle): void {
    const row = this.count++;
    matrix.toArray(this.#matrices, row * 16);
    this.styles.reserve(this.count);
    this.styles.set(row, 0, ...color);
    this.styles.set(row, 1, id, longest, zIndex, +sinks);
  }

  /** The matrices as floats, measured from a point near the eye, so that they are exact where it shows. */
  matricesFrom(origin: readonly number[]): InstancedBufferAttribute {
    const length = this.count * 16;
    if (!this.#attribute || this.#attribute.array.length < length) {
      this.#attribute = new InstancedBufferAttribute(new Float32Array(length * 2), 16).setUsage(DynamicDrawUsage);
    }
    const attribute = this.#attribute;
    const { array } = attribute;
    let changed = false;
    for (let i = 0; i < length; i++) {
      const axis = (i & 15) - 12;
      const value = Math.fround(this.#matrices[i] - (axis >= 0 && axis < 3 ? origin[axis] : 0));
      changed ||= array[i] !== value;
      array[i] = value;
    }
    if (!changed) return attribute;
    attribute.addUpdateRange(0, length);
    attribute.needsUpdate = true;
    uploads.bytes += length * Float32Array.BYTES_PER_ELEMENT;
    return attribute;
  }
}
