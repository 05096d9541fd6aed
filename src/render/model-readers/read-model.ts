import { Group, Matrix4, type Object3D } from 'three';
import { decodeText } from '../../core/decode-text.js';
import { lazy } from '../../core/lazy.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { HttpClient, type ClientOptions } from '../../io/http-client.js';
import type { Body } from '../symbols/bodies/body.js';
import { adaptMaterial } from './adapt-material.js';
import { chooseClips } from './clips.js';
import { mergeParts } from './merge-parts.js';
import { ModelFiles } from './model-files.js';

const loadGltf = lazy('glTF', () => import('./gltf-loader.js'));
const loadObj = lazy('OBJ', () => import('./read-obj.js'));
const loadCollada = lazy('Collada', () => import('three/addons/loaders/ColladaLoader.js'));
const loadFbx = lazy('FBX', () => import('three/addons/loaders/FBXLoader.js'));
const load3ds = lazy('3DS', () => import('three/addons/loaders/TDSLoader.js'));

/** From each format's axes to a symbol's: x right, y forward, z up. */
const FACING_Z = (): Matrix4 => new Matrix4(-1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1);
const FACING_AWAY = (): Matrix4 => new Matrix4().makeRotationX(Math.PI / 2);

/** Tells the format from the content. It gives the scene, the turn to a symbol's axes, and whether it is glTF. */
async function parse(bytes: Uint8Array<ArrayBuffer>, files: ModelFiles): Promise<[Object3D, Matrix4, boolean?]> {
  const start = decodeText(bytes.subarray(0, 4096));
  const signature = String.fromCharCode(...bytes.subarray(0, 20));
  const { manager } = files;
  if (signature.startsWith('glTF') || /^\s*\{/.test(start)) {
    const { scene, animations } = await (await loadGltf()).parseGltf(bytes, files.gltfOptions);
    return [Object.assign(scene, { animations }), FACING_Z(), true];
  }
  if (signature.startsWith('Kaydara FBX') || /^\s*; FBX/.test(start)) {
    const { FBXLoader } = await loadFbx();
    const root = files.withImages(() => new FBXLoader(manager).parse(bytes.buffer, ''));
    const metres = ((root.userData.unitScaleFactor as number | undefined) ?? 1) / 100;
    return [root, FACING_Z().multiply(new Matrix4().makeScale(metres, metres, metres))];
  }
  if (signature.startsWith('MM')) {
    const { TDSLoader } = await load3ds();
    return [files.withImages(() => new TDSLoader(manager).parse(bytes.buffer, '')), new Matrix4()];
  }
  if (start.includes('<COLLADA')) {
    const { ColladaLoader } = await loadCollada();
    const collada = files.withImages(() => new ColladaLoader(manager).parse(decodeText(bytes), ''));
    if (!collada) throw new SceneError('invalid-data', 'its XML is broken');
    return [collada.scene, FACING_AWAY()];
  }
  const text = decodeText(bytes);
  if (/^[ \t]*v[ \t]+[-+.\d]/m.test(text)) return [await (await loadObj()).readObj(text, files), FACING_Z()];
  throw new SceneError('invalid-data', `it is not glTF, OBJ, Collada, FBX or 3DS: it begins ${quote(start)}`);
}

export async function readModel(
  url: string,
  options: ClientOptions,
  animation?: string,
): Promise<{ body: Body; warnings: string[] }> {
  const [bytes, files] = await ModelFiles.open(url, new HttpClient(() => options));
  const [scene, toSymbol, isGltf = false] = await parse(bytes, files);
  await files.imagesLoaded();
  const root = new Group().add(scene);
  root.applyMatrix4(toSymbol);
  const clips = animation
    ? chooseClips(root, scene.animations, animation, (text) => files.warnings.add(text))
    : undefined;
  const body = mergeParts(root, clips);
  for (const material of new Set(body.parts.map((part) => part.material))) adaptMaterial(material, isGltf);
  return { body, warnings: [...files.warnings] };
}
