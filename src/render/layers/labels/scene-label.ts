import type { Sprite } from '../../symbols/sprites/atlas.js';
import type { TextArtwork } from '../../symbols/text/text-artwork.js';
import type { Anchor } from './anchors/anchor.js';
import type { LabelRule } from './label-rule.js';
import type { LabelSource } from './label-source.js';
import { Label } from './label.js';
import type { LabelLayout } from './label-layout.js';

/** A label with all that is needed to find and draw it. */
export class SceneLabel extends Label {
  /** Breaks ties of priority: the feature's place in its layer. */
  order = 0;
  /** Its index among the candidates; -1 until it is ranked. */
  slot = -1;
  /** Whether its layer still has it. */
  alive = true;
  opacity = 0;
  depth = 0;
  /** Set only while it has a sprite, or is about to. */
  artwork: TextArtwork | null = null;
  sprite: Sprite | null = null;

  constructor(
    feature: object,
    placement: LabelLayout,
    readonly rule: LabelRule,
    readonly source: LabelSource,
    public anchor: Anchor,
  ) {
    super(feature, placement);
  }

  /** Forgets its size, after its text or the fonts have changed. */
  unmeasure(): void {
    this.measured = false;
    this.artwork = null;
    // Most candidates fail even at this size, and are never measured.
    this.height = this.rule.look.font.size!;
    this.width = (this.height * Math.min(this.text.length, 8)) / 6;
  }

  measure(): TextArtwork {
    const artwork = (this.artwork = this.source.fonts.set(this.rule.layOut(this.text), this.rule.look));
    this.width = artwork.width;
    this.height = artwork.height;
    this.measured = true;
    return artwork;
  }
}
