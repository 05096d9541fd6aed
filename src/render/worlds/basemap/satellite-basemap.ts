import { decodeBase64 } from '../../../core/base64.js';
import blueMarble from './blue-marble.generated.js';

let decoding: Promise<ImageBitmap> | undefined;

/** NASA's Blue Marble, decoded once for the page. */
export function satelliteImage(): Promise<ImageBitmap> {
  return (decoding ??= createImageBitmap(new Blob([decodeBase64(blueMarble)], { type: 'image/jpeg' })));
}
