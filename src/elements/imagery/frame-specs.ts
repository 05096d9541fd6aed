import { SceneError } from '../../core/scene-error.js';
import type { FrameSpec } from '../../render/layers/imagery/overlays/overlay-image.js';
import { byDocumentOrder } from '../base/view-child.js';
import type { SourceController } from '../controllers/source-controller.js';
import type { ImageFrame } from '../image-frame.js';
import type { ImageOverlay } from '../image-overlay.js';
import { spatialReferences, type FrameFields } from './image-codecs.js';

// One lazy chunk holds all that an image overlay needs.
export { ImageLayer } from '../../render/layers/imagery/overlays/image-layer.js';

/** A frame with what it leaves unsaid taken from its overlay. None if it has no picture. */
function frameSpec(own: FrameFields, overlay: FrameFields, report: FrameSpec['report']): FrameSpec[] {
  const source = own.image ?? own.data ?? own.src;
  const { extent, corners, worldFile } = own.extent || own.corners || own.worldFile !== null ? own : overlay;
  const spatialReference =
    spatialReferences.get(corners ?? extent ?? own) ?? own.spatialReference ?? overlay.spatialReference;
  return source ? [{ source, time: own.time ?? null, extent, corners, worldFile, spatialReference, report }] : [];
}

/** An overlay's `frames`, else its children, else its own picture. */
export function frameSpecs(overlay: ImageOverlay, source: SourceController): FrameSpec[] {
  const skip = (subject: string, element?: ImageFrame) => (error: SceneError) => {
    source.events.onSkipped(error.message);
    source.pieceFailed(error, subject, element);
  };
  const children = ([...overlay.members!] as ImageFrame[]).filter((frame) => !frame.hidden).sort(byDocumentOrder);
  const specs = overlay.frames
    ? (overlay.frames as FrameFields[]).flatMap((frame, i) => frameSpec(frame, overlay, skip(`frames[${i}]`)))
    : children.flatMap((frame) => frameSpec(frame, overlay, skip('', frame)));
  const untimed = specs.filter(({ time }) => time === null).length;
  overlay.clearError('time');
  if (untimed && untimed < specs.length) {
    const message = `${untimed} of its ${specs.length} frames have no time, and are left out: give all of them one, or none`;
    overlay.report(new SceneError('invalid-value', message), '', 'time');
  }
  return specs.length ? specs : frameSpec(overlay, overlay, (error) => source.failed(error, ''));
}
