// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class TileLayer extends ViewChild {}
