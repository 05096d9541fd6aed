import { PNTSLoaderBase, type FeatureTable } from '3d-tiles-renderer/core';
import { BufferAttribute, BufferGeometry, Color, Points, PointsMaterial, SRGBColorSpace } from 'three';
import { SceneError } from '../../../core/scene-error.js';
import { loadDraco } from '../../model-readers/gltf-loader.js';

const DRACO = '3DTILES_draco_point_compression';
const MAX_UINT16 = 65535;

interface DracoHeader {
  properties: Record<string, number>;
  byteOffset: number;
  byteLength: number;
}

type Numbers = Uint8Array | Uint16Array | Float32Array;
/** Gives a semantic's values for every point, or null if the tile has none. */
type ReadColumn = (name: string, componentType: string, type: string) => Numbers | null;

async function columnReader(table: FeatureTable, count: number): Promise<ReadColumn> {
  const draco = (table.header.extensions as { [DRACO]?: DracoHeader } | undefined)?.[DRACO];
  let decoded: BufferGeometry | undefined;
  if (draco) {
    const ids = Object.entries(draco.properties).filter(([name]) => ['POSITION', 'RGB', 'RGBA'].includes(name));
    const { decodeDraco } = await loadDraco();
    const buffer = table.getBuffer(draco.byteOffset, draco.byteLength);
    decoded = await decodeDraco(buffer, Object.fromEntries(ids), { RGB: 'Uint8Array', RGBA: 'Uint8Array' });
  }
  return (name, componentType, type) =>
    (decoded?.getAttribute(name)?.array ?? table.getData(name, count, componentType, type)) as Numbers | null;
}

/** An sRGB byte as a linear 16-bit value. Eight bits would merge the dark shades. */
const LINEAR = /* @__PURE__ */ Uint16Array.from({ length: 256 }, (_, byte) =>
  Math.round(new Color().setRGB(byte / 255, 0, 0, SRGBColorSpace).r * MAX_UINT16),
);

function unpack565(packed: Numbers): Uint8ClampedArray {
  const rgb = new Uint8ClampedArray(packed.length * 3);
  for (let i = 0; i < packed.length; i++) {
    rgb[i * 3] = ((packed[i] >> 11) * 255) / 31;
    rgb[i * 3 + 1] = (((packed[i] >> 5) & 63) * 255) / 63;
    rgb[i * 3 + 2] = ((packed[i] & 31) * 255) / 31;
  }
  return rgb;
}

/** The format's colours are sRGB, and three.js's are linear. */
function paint(
  { geometry, material }: Points<BufferGeometry, PointsMaterial>,
  column: ReadColumn,
  constant: Numbers | null,
): void {
  const rgba = column('RGBA', 'UNSIGNED_BYTE', 'VEC4');
  const packed = column('RGB565', 'UNSIGNED_SHORT', 'SCALAR');
  const bytes = rgba ?? column('RGB', 'UNSIGNED_BYTE', 'VEC3') ?? (packed && unpack565(packed));
  if (bytes) {
    const colors = new Uint16Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) {
      const isAlpha = rgba && i % 4 === 3;
      colors[i] = isAlpha ? (bytes[i] * MAX_UINT16) / 255 : LINEAR[bytes[i]];
      if (isAlpha && bytes[i] < 255) material.transparent = true;
    }
    geometry.setAttribute('color', new BufferAttribute(colors, rgba ? 4 : 3, true));
    material.vertexColors = true;
  } else if (constant) {
    material.color.setRGB(constant[0] / 255, constant[1] / 255, constant[2] / 255, SRGBColorSpace);
    material.opacity = constant[3] / 255;
    material.transparent = material.opacity < 1;
  }
  material.depthWrite = !material.transparent;
}

/** Reads a pnts tile. The library's own loader takes colours for linear, and misses some of them beside Draco. */
export async function readPointCloud(buffer: ArrayBuffer): Promise<Points> {
  const { featureTable } = await new PNTSLoaderBase().parse(buffer);
  const vector = (name: string): Numbers | null => featureTable.getData(name, 1, 'FLOAT', 'VEC3') as Numbers | null;
  const column = await columnReader(featureTable, featureTable.getData('POINTS_LENGTH', 1) as number);
  const points = new Points(new BufferGeometry(), new PointsMaterial());
  points.position.fromArray(vector('RTC_CENTER') ?? [0, 0, 0]);

  let positions = column('POSITION', 'FLOAT', 'VEC3') as Float32Array | null;
  if (!positions) {
    const quantized = column('POSITION_QUANTIZED', 'UNSIGNED_SHORT', 'VEC3');
    const [offset, scale] = [vector('QUANTIZED_VOLUME_OFFSET'), vector('QUANTIZED_VOLUME_SCALE')];
    if (!quantized || !offset || !scale) throw new SceneError('invalid-data', 'its points have no positions');
    positions = new Float32Array(quantized).map((value, i) => (value / MAX_UINT16) * scale[i % 3]);
    points.position.add({ x: offset[0], y: offset[1], z: offset[2] });
  }
  points.geometry.setAttribute('position', new BufferAttribute(positions, 3));
  paint(points, column, featureTable.getData('CONSTANT_RGBA', 1, 'UNSIGNED_BYTE', 'VEC4') as Numbers | null);
  return points;
}
