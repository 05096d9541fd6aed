// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class ImageFrame extends ViewChild {}
