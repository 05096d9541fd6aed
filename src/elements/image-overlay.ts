// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class ImageOverlay extends ViewChild {}
