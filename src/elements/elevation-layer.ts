// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class ElevationLayer extends ViewChild {}
