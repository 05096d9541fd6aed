// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class MapView extends ViewChild {}
