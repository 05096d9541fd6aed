import { AnimationMixer, PropertyBinding, type AnimationAction, type AnimationClip, type Object3D } from 'three';
import { quote } from '../../core/scene-error.js';

/** Plays some of a model's clips, each over and over, by a clock. */
export class Clips {
  readonly #root: Object3D;
  readonly #mixer: AnimationMixer;
  readonly #actions: AnimationAction[];
  readonly #moved: Set<unknown>;

  constructor(root: Object3D, clips: readonly AnimationClip[]) {
    this.#root = root;
    this.#mixer = new AnimationMixer(root);
    this.#actions = clips.map((clip) => this.#mixer.clipAction(clip).play());
    const names = clips.flatMap(({ tracks }) =>
      tracks.map(({ name }) => PropertyBinding.parseTrackName(name).nodeName),
    );
    this.#moved = new Set(names.map((name) => PropertyBinding.findNode(root, name)));
  }

  /** The nearest node, from an object up, that a clip moves. */
  moverOf(object: Object3D | null): Object3D | undefined {
    if (!object) return undefined;
    return this.#moved.has(object) ? object : this.moverOf(object.parent);
  }

  /** Poses the model for a time in epoch milliseconds. The pose depends on that alone, so scrubbing works. */
  readonly seek = (time: number): void => {
    for (const action of this.#actions) {
      const period = action.getClip().duration * 1000;
      action.time = period ? (((time % period) + period) % period) / 1000 : 0;
    }
    this.#mixer.update(0);
    this.#root.updateMatrixWorld(true);
  };
}

/** The clips that a symbol's `animation` names. If there are none, `warn` is told what the model has. */
export function chooseClips(
  root: Object3D,
  clips: readonly AnimationClip[],
  name: string,
  warn: (warning: string) => void,
): Clips | undefined {
  const chosen = clips.filter((clip) => name === 'all' || clip.name === name);
  if (chosen.length) return new Clips(root, chosen);
  const names = clips.map((clip) => quote(clip.name)).join(', ');
  warn(clips.length ? `it has no animation ${quote(name)}, only ${names}` : 'it has no animations');
  return undefined;
}
